package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The zip, unpacked for each JVM under a path with spaces, and a shell that runs it. */
final class Installation {
  static final Path HOME = unpack();

  private final Path folder;

  /** Works in an empty folder, which has links to pcenter and the examples while a line runs. */
  Installation(Path folder) {
    this.folder = folder;
  }

  private static Path unpack() {
    String name = "pcenter-" + System.getProperty("pcenter.version");
    Path parent =
        Path.of("target", "with spaces " + ProcessHandle.current().pid()).toAbsolutePath();
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of("target", name + ".zip"), Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath(name))) {
      if (Files.exists(parent)) {
        MoreFiles.deleteRecursively(parent, RecursiveDeleteOption.ALLOW_INSECURE);
      }
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = parent.resolve(entry.toString());
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(
            Files.copy(entry, file), Files.getPosixFilePermissions(entry));
      }
      return parent.resolve(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts a line of shell. A build in the background ignores Ctrl-C, so that is undone first. */
  Process start(String line) throws IOException {
    Files.createSymbolicLink(folder.resolve("pcenter"), HOME.resolve("bin/pcenter"));
    Files.createSymbolicLink(folder.resolve("examples"), HOME.resolve("examples"));
    ProcessBuilder shell =
        new ProcessBuilder("env", "--default-signal=INT", "bash", "-o", "pipefail", "-c", line);
    shell
        .environment()
        .keySet()
        .removeIf(name -> name.matches(".*JAVA.*OPT.*|PCENTER_LIB|LANG|LC_.*"));
    shell.environment().put("PCENTER_CACHE", HOME.resolveSibling("cache").toString());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return shell
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  Outcome finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the command ended").isTrue();
      return new Outcome(
          process.exitValue(),
          Files.readString(folder.resolve("stdout")),
          Files.readString(folder.resolve("stderr")));
    } finally {
      process.destroyForcibly();
      Files.delete(folder.resolve("pcenter"));
      Files.delete(folder.resolve("examples"));
    }
  }

  Outcome run(String line) throws IOException, InterruptedException {
    return finish(start(line));
  }

  /** The names of the files that the commands left. */
  List<String> files() {
    return Stream.of(folder.toFile().list())
        .filter(name -> !name.matches("stdout|stderr"))
        .toList();
  }
}
