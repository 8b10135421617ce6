package io.github.cohtrack.internal.significance.rows;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.significance.Autocorrelation;
import io.github.cohtrack.internal.significance.ScaledSeries;

/** Whether a series' power changes more than that of steady noise with its spectrum would. */
final class Loudness {
  private static final int LEAST_BLOCKS = 8;

  /** How far the variance of the blocks' power, over its squared mean, must exceed chance. */
  private static final double EXCESS = 0.3;

  private Loudness() {}

  /** Compares the mean power of blocks of this many values. */
  static boolean changes(ScaledSeries series, int block, Engine engine) {
    double[] powers = new double[series.length() / block];
    for (int b = 0; b < powers.length; b++) {
      double power = 0;
      for (int n = b * block; n < (b + 1) * block; n++) {
        power += series.re[n] * series.re[n] + series.im[n] * series.im[n];
      }
      powers[b] = power;
    }
    double mean = Statistics.mean(powers);
    for (int b = 0; b < powers.length; b++) {
      powers[b] = Math.pow(powers[b] / mean - 1, 2);
    }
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
