package io.github.cohtrack.significance;

import java.util.Arrays;

/**
 * The null that shifts or surrogates draw for one pair of series. Threads may record different
 * draws at once; the summary does not depend on their order.
 */
final class Draws {
  /** With fewer, the observed value included, no p-value could reach 0.05. */
  static final int LEAST_RANKS = 20;

  /** A draw that equals the observed value but for rounding is a tie, and counts against it. */
  static final double TIE = 1e-10;

  final Windows observed;
  private final TailCounts tail;
  private final double[] means;
  private final double[] meanSquares;

  Draws(Windows observed, int count) {
    this.observed = observed;
    tail = new TailCounts(observed.magnitude);
    means = new double[count];
    meanSquares = new double[count];
    Arrays.fill(means, Double.NaN);
    Arrays.fill(meanSquares, Double.NaN);
  }

  /** Records a draw's time average, which the observed one is ranked among. NaN is left out. */
  void rank(int draw, double mean) {
    means[draw] = mean;
  }

  /** Lets a ranked draw also describe the null's moments. */
  void describe(int draw, double meanSquare) {
    meanSquares[draw] = meanSquare;
  }

  /** Adds single windows' magnitudes, times {@code scale}, to the pool for their p-values. */
  void pool(double[] magnitudes, int count, double scale) {
    tail.add(magnitudes, count, scale);
  }

  NullSummary summary() {
    int ranked = 1;
    int atLeast = 1;
    int described = 0;
    double sum = 0;
    double squares = 0;
    for (int draw = 0; draw < means.length; draw++) {
      ranked += Double.isNaN(means[draw]) ? 0 : 1;
      atLeast += means[draw] >= observed.mean * (1 - TIE) ? 1 : 0;
      if (!Double.isNaN(meanSquares[draw])) {
        described++;
        sum += means[draw];
        squares += meanSquares[draw];
      }
    }
    if (ranked < LEAST_RANKS || described < 2) {
      return NullSummary.none(Inference.TOO_FEW_DRAWS);
    }
    double mean = sum / described;
    double scatter = 0;
    for (int draw = 0; draw < means.length; draw++) {
      scatter += Double.isNaN(meanSquares[draw]) ? 0 : (means[draw] - mean) * (means[draw] - mean);
    }
    double variance = squares / described - mean * mean;
    double meanPValue = (double) atLeast / ranked;
    return new NullSummary(
        mean * observed.unit,
        Math.sqrt(Math.max(0, variance)) * observed.unit,
        Math.sqrt(scatter / described) * observed.unit,
        observed.wholeRecord ? new double[] {meanPValue} : tail.pValues(),
        meanPValue,
        variance > TIE * mean * mean ? Inference.POSSIBLE : Inference.TOO_REGULAR);
  }
}
