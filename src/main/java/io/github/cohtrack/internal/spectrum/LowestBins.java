package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.Statistics;
import java.util.Arrays;

/**
 * Keeps the total right when most of the power lies in the lowest bins. Those hold a period or less
 * of each segment, so removing its mean changes them, and they are scaled as white noise needs. For
 * a slow rhythm that is too much, and for a drift too little.
 */
final class LowestBins {
  /**
   * The lowest bins are rescaled once they hold this many times the share that they would of white
   * noise.
   */
  private static final double LEAST_EXCESS = 3;

  /** They are scaled up or down by no more than this. */
  private static final double MOST_FACTOR = 4;

  private LowestBins() {}

  /**
   * Scales the first {@code count} bins of a map of densities, so that it adds up to the variance
   * within the segments. The factor is the median over blocks, which an artefact cannot move.
   */
  static void fit(
      double[] power, int count, Periodograms rows, int length, double rate, Engine engine) {
    int bins = length / 2 + 1;
    int times = power.length / bins;
    if (!holdMuchPower(power, count, length)) {
      return;
    }
    double[] factors = new double[Math.max(1, times / PowerScale.SPACING)];
    Parallel.run(
        engine,
        factors.length,
        () ->
            block -> {
              double low = 0;
              double left = 0;
              int end = (int) ((block + 1L) * times / factors.length);
              for (int row = (int) ((long) block * times / factors.length); row < end; row++) {
                if (!Double.isNaN(power[row * bins])) {
                  low += sum(power, row, 0, count, length);
                  left += rows.variance(row) * length / rate - sum(power, row, count, bins, length);
                }
              }
              factors[block] = left / low;
            });
    double factor = Math.max(1 / MOST_FACTOR, Math.min(MOST_FACTOR, Statistics.median(factors)));
    for (int at = 0; at < power.length; at += bins) {
      for (int bin = 0; bin < count; bin++) {
        power[at + bin] *= factor;
      }
    }
  }

  /**
   * Returns whether the lowest bins need rescaling. It reads only a few rows, so that a level
   * spectrum costs next to nothing.
   */
  private static boolean holdMuchPower(double[] power, int count, int length) {
    int bins = length / 2 + 1;
    int times = power.length / bins;
    double[] shares = new double[Math.min(times, 16)];
    Arrays.setAll(
        shares,
        i -> {
          int row = (int) ((long) i * times / shares.length);
          return sum(power, row, 0, count, length) / sum(power, row, 0, bins, length);
        });
    return Statistics.mean(shares) > Math.max(0.1, LEAST_EXCESS * count / bins);
  }

  /**
   * Adds up some bins of one row. Those at 0 Hz and Nyquist count half, since they are half as
   * wide.
   */
  private static double sum(double[] power, int row, int from, int to, int length) {
    int at = row * (length / 2 + 1);
    double sum = 0;
    for (int bin = from; bin < to; bin++) {
      sum += bin == 0 || 2 * bin == length ? power[at + bin] / 2 : power[at + bin];
    }
    return sum;
  }
}
