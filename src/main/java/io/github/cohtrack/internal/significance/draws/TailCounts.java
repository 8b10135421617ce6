package io.github.cohtrack.internal.significance.draws;

import java.util.Arrays;

/**
 * Counts draws from a null, to rank the observed magnitudes among them in constant memory.
 *
 * <p>The bins cover just the observed range, in even steps of the doubles' bits. That is close to a
 * logarithmic scale, so a spike costs little resolution. Counts are whole numbers, so the order in
 * which threads deliver them does not matter.
 */
final class TailCounts {
  private static final int BIN_BITS = 11;

  private final double[] observed;
  private final long lowest;
  private final int shift;

  /** The draws below the observed range, then those in each bin, then those above the range. */
  private final long[] counts = new long[(1 << BIN_BITS) + 2];

  TailCounts(double[] observed) {
    this.observed = observed;
    long low = Long.MAX_VALUE;
    long high = 0;
    for (double value : observed) {
      if (value > 0) {
        low = Math.min(low, Double.doubleToRawLongBits(value));
        high = Math.max(high, Double.doubleToRawLongBits(value));
      }
    }
    lowest = Math.min(low, high);
    shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(high - lowest) - BIN_BITS);
  }

  /** Counts the first {@code count} draws times {@code scale}, leaving out NaN. */
  synchronized void add(double[] draws, int count, double scale) {
    for (int i = 0; i < count; i++) {
      if (!Double.isNaN(draws[i])) {
        counts[bin(draws[i] * scale)]++;
      }
    }
  }

  /** For each observed value, (1 + draws at or above it)/(1 + draws); linear within a bin. */
  synchronized double[] pValues() {
    long[] above = new long[counts.length];
    for (int bin = counts.length - 2; bin >= 0; bin--) {
      above[bin] = above[bin + 1] + counts[bin + 1];
    }
    double all = 1.0 + above[0] + counts[0];
    double binWidth = Math.scalb(1.0, shift);
    double[] pValues = new double[observed.length];
    Arrays.setAll(
        pValues,
        t -> {
          if (!(observed[t] > 0)) {
            return Double.isNaN(observed[t]) ? Double.NaN : 1;
          }
          int bin = bin(observed[t]);
          long inside = (Double.doubleToRawLongBits(observed[t]) - lowest) & ((1L << shift) - 1);
          return (1 + above[bin] + counts[bin] * (1 - inside / binWidth)) / all;
        });
    return pValues;
  }

  private int bin(double value) {
    long bin = ((Double.doubleToRawLongBits(value) - lowest) >> shift) + 1;
    return (int) Math.max(0, Math.min(counts.length - 1, bin));
  }
}
