package org.pcenter.solve;

/** The parameters of the annealing algorithm. Whatever is left unset has the paper's value. */
public final class AnnealingOptions {
  private static final AnnealingOptions PAPER = new AnnealingOptions();

  private AnnealingOptions() {}

  /** The paper's parameters. */
  public static AnnealingOptions paper() {
    return PAPER;
  }
}
