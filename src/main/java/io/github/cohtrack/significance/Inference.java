package io.github.cohtrack.significance;

import io.github.cohtrack.internal.significance.Verdict;

/**
 * Whether a pair of series allows a test, and if not, why. Scores and p-values are NaN unless it is
 * {@link #POSSIBLE}. The array {@code flag} numbers them from 0, in this order.
 */
public enum Inference {
  /** The test was made. */
  POSSIBLE,

  /**
   * Unrelated series this regular would have a root mean square phase coherence above 0.95, or a
   * magnitude that does not vary at all, as two pure tones do.
   */
  TOO_REGULAR,

  /** The estimate of C, x2 or xi is not positive. */
  NEGATIVE_VARIANCE,

  /** x2 is 8 or more, so the expansion behind the mean gives no positive number. */
  HEAVY_TAILED,

  /** Fewer than 20 shifts or surrogates have a defined value, or the guard leaves none. */
  TOO_FEW_DRAWS,

  /** No window is free of missing values, or nothing in them varies. */
  NO_DATA;

  static Inference of(Verdict verdict) {
    return valueOf(verdict.name());
  }
}
