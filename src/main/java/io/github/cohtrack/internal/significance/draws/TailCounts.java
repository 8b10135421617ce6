package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.internal.significance.PositiveRange;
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
  private static final int LAST_BIN = (1 << BIN_BITS) + 1;

  private final long lowest;
  private final int shift;

  /** The draws below the observed range, then those in each bin, then those above the range. */
  private final long[] counts = new long[LAST_BIN + 1];

  TailCounts(PositiveRange observed) {
    lowest = Double.doubleToRawLongBits(observed.smallest());
    long high = Double.doubleToRawLongBits(observed.largest());
    shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(high - lowest) - BIN_BITS);
  }

  /** Takes over the draws of one with the same range, which one thread has counted for itself. */
  synchronized void drain(TailCounts other) {
    for (int bin = 0; bin < counts.length; bin++) {
      counts[bin] += other.counts[bin];
    }
    Arrays.fill(other.counts, 0);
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
  synchronized double[] pValues(double[] observed) {
    long[] above = new long[counts.length];
    for (int bin = counts.length - 2; bin >= 0; bin--) {
      above[bin] = above[bin + 1] + counts[bin + 1];
    }
    double all = 1.0 + above[0] + counts[0];
    double binWidth = Math.scalb(1.0, shift);
    double[] pValues = new double[observed.length];
    for (int t = 0; t < pValues.length; t++) {
      if (observed[t] > 0) {
        int bin = bin(observed[t]);
        long inside = (Double.doubleToRawLongBits(observed[t]) - lowest) & ((1L << shift) - 1);
        pValues[t] = (1 + above[bin] + counts[bin] * (1 - inside / binWidth)) / all;
      } else {
        pValues[t] = Double.isNaN(observed[t]) ? Double.NaN : 1;
      }
    }
    return pValues;
  }

  private int bin(double value) {
    long bin = ((Double.doubleToRawLongBits(value) - lowest) >> shift) + 1;
    return bin < 0 ? 0 : bin > LAST_BIN ? LAST_BIN : (int) bin;
  }
}
