package io.github.cohtrack.internal.significance.rows;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.significance.Autocorrelation;
import io.github.cohtrack.internal.significance.ScaledSeries;
import java.util.Arrays;

/** Whether a series' power changes more than that of steady noise with its spectrum would. */
final class Loudness {
  private static final int LEAST_BLOCKS = 8;

  /** How far the variance of the blocks' power, over its squared mean, must exceed chance. */
  private static final double EXCESS = 0.3;

  private Loudness() {}

  /** Compares the mean power of blocks of this many values. */
  static boolean changes(ScaledSeries series, int block, Engine engine) {
    double[] powers = new double[series.length() / block];
    for (int n = 0; n < powers.length * block; n++) {
      powers[n / block] += series.re[n] * series.re[n] + series.im[n] * series.im[n];
    }
    double mean = Statistics.mean(powers);
    Arrays.setAll(powers, b -> Math.pow(powers[b] / mean - 1, 2));
    double variance = Statistics.mean(powers);
    if (powers.length < LEAST_BLOCKS || !(variance > EXCESS)) {
      return false;
    }
    // A narrow rhythm has few independent values in a block, so its power swings by itself.
    Autocorrelation m = Autocorrelation.of(series, block, engine);
    double steady = m.timesConjugate(m).expectedSquare() / Math.pow(block * m.re[0], 2);
    return variance > 1.5 * steady + EXCESS;
  }
}
