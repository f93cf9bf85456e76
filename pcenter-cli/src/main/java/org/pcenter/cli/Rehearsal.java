package org.pcenter.cli;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pcenter.cli.terminal.Terminal;

/** A few small runs, from which the launcher has the JVM archive the classes that runs load. */
final class Rehearsal {
  private Rehearsal() {}

  /** Works in the folder that is named, which the launcher removes. */
  public static void main(String[] args) throws IOException {
    Main.configure();
    perform(Path.of(args[0]));
  }

  /** Returns the exit code of each run. */
  static List<Integer> perform(Path folder) throws IOException {
    Files.writeString(folder.resolve("graph.txt"), "4 4 2\n1 2 3\n2 3 5\n3 4 2\n4 1 9\n");
    Files.writeString(folder.resolve("matrix.csv"), ",a,b,c\nx,1.5,4,7\ny,6,2,3\n");
    Files.writeString(
        folder.resolve("cities.tsp"),
        "DIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 9 1\nEOF\n");
    return Stream.of(
            "generate -n 300 --max-demand 9 -p 12 --utilisation 0.9 -o @points.csv",
            "solve @graph.txt --json",
            "solve @cities.tsp -p 1 --distance euclidean --target 9",
            "sweep @matrix.csv -p 1..2",
            "solve @points.csv -p 12 --compare --time-limit 1 -o @plan.json -o @plan.csv -o @plan.html",
            "evaluate @points.csv --solution @plan.json")
        .map(command -> run(command, folder))
        .toList();
  }

  private static int run(String command, Path folder) {
    return Main.run(
        Terminal.silent(),
        Splitter.on(' ')
            .splitToStream(command)
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new));
  }
}
