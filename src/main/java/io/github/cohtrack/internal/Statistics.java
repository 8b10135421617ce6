package io.github.cohtrack.internal;

import java.util.Arrays;

/** Summaries of values of which some may be missing. */
public final class Statistics {
  private Statistics() {}

  /** The mean of the values that are not NaN; NaN if there is none. */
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

  /** The median of the values that are not NaN; NaN if there is none. */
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
