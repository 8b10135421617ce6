package io.github.cohtrack.internal.whiten;

import java.util.Arrays;

/** Keeps a few loud stretches, such as artefacts, from ruling an average over many. */
final class Outliers {
  /** A stretch with this many times the usual energy starts to lose its weight. */
  private static final double LOUD = 8;

  private Outliers() {}

  /**
   * Returns a weight for each stretch's energy: 1 for most, and 0 for NaN. Above a limit it falls
   * as 1/energy², so that an artefact counts for less the louder it is.
   */
  static double[] weights(double[] energies) {
    double[] sorted = energies.clone();
    if (areAlike(energies)) {
      Arrays.fill(sorted, 1);
      return sorted;
    }
    Arrays.sort(sorted);
    int defined = sorted.length;
    while (defined > 1 && !Double.isFinite(sorted[defined - 1])) {
      defined--;
    }
    // The usual energy is the upper quartile, so that beats which fill only some stretches still
    // count.
    double limit = LOUD * sorted[3 * (defined - 1) / 4];
    double[] weights = sorted;
    for (int i = 0; i < weights.length; i++) {
      double share = energies[i] > limit ? limit / energies[i] : 1;
      weights[i] = Double.isFinite(energies[i]) ? share * share : 0;
    }
    return weights;
  }

  /**
   * Whether all are finite and none is loud even beside the least, which is usual and spares a
   * sort.
   */
  private static boolean areAlike(double[] energies) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double energy : energies) {
      least = Math.min(least, energy);
      most = Math.max(most, energy);
    }
    return Double.isFinite(most) && most <= LOUD * least;
  }
}
