package org.pcenter.model;

/** The input or an option is wrong. The message is written for the person who supplied it. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** An error with a message that names the value and the likely fix. */
  public InputException(String message) {
    super(message);
  }

  /** The same, with the error that revealed it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
