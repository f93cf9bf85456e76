package org.pcenter.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pcenter.cli.terminal.Terminal;
import picocli.AutoComplete;

/** Run by the build: writes the completion script for bash and zsh to the file that is named. */
final class Completion {
  private Completion() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(
        Path.of(args[0]), AutoComplete.bash("pcenter", Main.everyCommand(Terminal.silent())));
  }
}
