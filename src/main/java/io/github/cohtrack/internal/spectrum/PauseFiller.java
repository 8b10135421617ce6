package io.github.cohtrack.internal.spectrum;

import java.util.Arrays;

/**
 * Supplies a periodogram for the segments of a spike train that hold no event. Their own is 0,
 * which has no logarithm. So the filter gets the mean power of the latest segment with events,
 * divided by the number of segments since then, that one included.
 */
final class PauseFiller {
  /** No bin of a measured periodogram stays below this share of its mean. */
  private static final double FLOOR = 1e-6;

  private final int bins;
  private double latest = Double.NaN;
  private int sinceLatest;

  PauseFiller(int bins) {
    this.bins = bins;
  }

  /** Whether these samples are all one finite value. */
  static boolean isPause(double[] samples, int from, int count) {
    int n = from;
    while (n < from + count && samples[n] == samples[from]) {
      n++;
    }
    return n == from + count && Double.isFinite(samples[from]);
  }

  /**
   * Remembers a measured periodogram, and raises any bin in which its events cancel to the floor.
   */
  void remember(double[] rows, int at) {
    double sum = 0;
    for (int i = at; i < at + bins; i++) {
      sum += rows[i];
    }
    latest = sum / bins;
    sinceLatest = 0;
    for (int i = at; i < at + bins; i++) {
      rows[i] = Math.max(rows[i], FLOOR * latest);
    }
  }

  /** Writes the periodogram for the next pause. It is NaN before the first event. */
  void fill(double[] rows, int at) {
    sinceLatest++;
    Arrays.fill(rows, at, at + bins, latest / (sinceLatest + 1.0) + Double.MIN_NORMAL);
  }
}
