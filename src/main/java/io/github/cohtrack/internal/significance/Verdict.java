package io.github.cohtrack.internal.significance;

/**
 * Whether a test was possible. The public {@code Inference} has the same constants, and says what
 * each means.
 */
public enum Verdict {
  POSSIBLE(0, "tested"),

  TOO_REGULAR(
      1,
      "the rhythm is too regular to test, as chance alone keeps it in step; use a longer window"),

  NEGATIVE_VARIANCE(
      2,
      "the moments give a negative variance, as with a very regular rhythm or a short record; use"
          + " the shift null"),

  HEAVY_TAILED(3, "a few large values dominate the moments; use phase coherence or the shift null"),

  TOO_FEW_DRAWS(4, "too few shifts or surrogates are usable; use a longer record"),

  NO_DATA(5, "every window has missing or flat data; use a shorter window or another time range");

  private final int code;
  private final String reason;

  Verdict(int code, String reason) {
    this.code = code;
    this.reason = reason;
  }

  /** The number under which result files store it. */
  public int code() {
    return code;
  }

  /** The cause and the remedy, as a clause for messages. */
  public String reason() {
    return reason;
  }
}
