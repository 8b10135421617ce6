package io.github.cohtrack.internal;

import java.util.Arrays;

/** Summaries of values of which some may be missing. */
public final class Statistics {
  private Statistics() {}

  /** Returns the mean of the values that are not NaN, or NaN if there is none. */
  public static double mean(double[] values) {
    double sum = 0;
    int defined = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += value;
        defined++;
      }
    }
    return sum / defined;
  }

  /** Returns the unbiased variance of {@code count} values, none of which may be missing. */
  public static double variance(double[] values, int from, int count) {
    double sum = 0;
    double squares = 0;
    for (int n = from; n < from + count; n++) {
      // Differences from the first value keep a large offset out of the rounding.
      double change = values[n] - values[from];
      sum += change;
      squares += change * change;
    }
    return (squares - sum * sum / count) / (count - 1);
  }

  /** Returns the median of the values that are not NaN, or NaN if there is none. */
  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int defined = sorted.length;
    while (defined > 0 && Double.isNaN(sorted[defined - 1])) {
      defined--;
    }
    return defined == 0 ? Double.NaN : (sorted[(defined - 1) / 2] + sorted[defined / 2]) / 2;
  }
}
