package io.github.cohtrack.significance;

/**
 * Whether a pair of series allows a test, and if not, why. Scores and p-values are NaN unless it is
 * {@link #POSSIBLE}. The array {@code flag} numbers them from 0, in this order.
 */
public enum Inference {
  /** The test was made. */
  POSSIBLE(0, "tested"),

  /**
   * Unrelated series this regular would have a root mean square phase coherence above 0.95, or a
   * magnitude that does not vary at all, as two pure tones do.
   */
  TOO_REGULAR(
      1,
      "the rhythm is too regular to test, as chance alone keeps it in step; use a longer window"),

  /** The estimate of C, x2 or xi is not positive. */
  NEGATIVE_VARIANCE(
      2,
      "the moments give a negative variance, as with a very regular rhythm or a short record; use the shift null"),

  /** x2 is 8 or more, so the expansion behind the mean gives no positive number. */
  HEAVY_TAILED(3, "a few large values dominate the moments; use phase coherence or the shift null"),

  /** Fewer than 20 shifts or surrogates have a defined value, or the guard leaves none. */
  TOO_FEW_DRAWS(4, "too few shifts or surrogates are usable; use a longer record"),

  /** No window is free of missing values, or nothing in them varies. */
  NO_DATA(5, "every window has missing or flat data; use a shorter window or another time range");

  private final int code;
  private final String reason;

  Inference(int code, String reason) {
    this.code = code;
    this.reason = reason;
  }

  int code() {
    return code;
  }

  /** The cause and the remedy, as a clause for messages. */
  String reason() {
    return reason;
  }
}
