package io.github.cohtrack;

import io.github.cohtrack.internal.base.Messages;

/**
 * Reports a signal, setting or file that cannot be used. The message names the cause and the
 * remedy.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates an error with a message meant for the end user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates an error with a message meant for the end user, and the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }

  // This package makes its own checks, because the internal class Checks imports it.

  static InvalidInputException invalid(String template, Object... values) {
    return new InvalidInputException(Messages.format(template, values));
  }

  static void require(boolean rule, String template, Object... values) {
    if (!rule) {
      throw invalid(template, values);
    }
  }

  static double requireFinite(String what, double value) {
    require(Double.isFinite(value), "%s is %s. Give a finite number.", what, value);
    return value;
  }
}
