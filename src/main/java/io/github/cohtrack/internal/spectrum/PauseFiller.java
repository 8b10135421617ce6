package io.github.cohtrack.internal.spectrum;

import java.util.Arrays;

/**
 * Stands in for the segments of a train that hold no event. Their periodogram is 0, which has no
 * logarithm. So the filter is shown the power of the latest events, thinned out over the time
 * since.
 */
final class PauseFiller {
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

  /** Notes a periodogram that was measured, and lifts any bin in which its events cancel. */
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

  /** Writes what stands in for the next pause: NaN before any event. */
  void fill(double[] rows, int at) {
    sinceLatest++;
    Arrays.fill(rows, at, at + bins, latest / (sinceLatest + 1.0) + Double.MIN_NORMAL);
  }
}
