package org.pcenter.cli.terminal;

import java.util.function.Consumer;

/** Shows how far a long task has come: on a passing line, or in a log now and then. */
public final class Steps implements Consumer<String> {
  private static final double LOGGED_SECONDS = 5;

  private final Terminal terminal;
  private double lastShown;
  private String lastLogged = "";

  /** Starts a task. One that ends soon leaves nothing in a log. */
  public Steps(Terminal terminal) {
    this.terminal = terminal;
    lastShown = terminal.seconds();
  }

  @Override
  public void accept(String step) {
    double waited = terminal.seconds() - lastShown;
    if (terminal.isInteractive()) {
      terminal.status(step + " ...");
    } else if (waited >= LOGGED_SECONDS && !step.equals(lastLogged)) {
      terminal.note(step + " ...");
      lastShown += waited;
      lastLogged = step;
    }
  }
}
