package io.github.cohtrack;

/** A signal, setting or file that cannot be used. The message names the cause and the remedy. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** An error with a message meant for the end user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** An error with a message meant for the end user, and the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
