package io.github.cohtrack.simulate;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Seeds;
import java.util.Arrays;
import java.util.Random;

/**
 * Two locally stationary Haar wavelet processes, as in Sanderson and Fryzlewicz (2007), definition
 * 1. Each has the spectrum 2^-level of unit white noise, and their signed correlation may differ
 * between levels and change with time. A seed gives the same samples on every JVM.
 */
public final class LswPair extends SignalPair {
  private static final int PAPER_LEVELS = 11;

  private final double[][] truth;

  private LswPair(double[] x, double[] y, double rate, double[][] truth) {
    super(x, y, rate);
    this.truth = truth;
  }

  /**
   * The paper's example: 2048 samples at 1 Hz, whose correlation on all 11 levels rises from 0.2 to
   * 0.8 in the middle, and falls back.
   */
  public static LswPair triangle(long seed) {
    int length = 1 << PAPER_LEVELS;
    double[][] correlation = new double[PAPER_LEVELS][length];
    for (double[] level : correlation) {
      Arrays.setAll(level, n -> 0.8 - 0.6 * Math.abs(2.0 * n / length - 1));
    }
    return following(correlation, 1, seed);
  }

  /**
   * A pair with any correlation from -1 to 1.
   *
   * @param correlation a row for each level, the finest first, with a value for each sample; the
   *     coarsest wavelet, of 2^levels samples, must fit into a row
   */
  public static LswPair following(double[][] correlation, double rate, long seed) {
    double[][] truth = Arrays.stream(correlation).map(double[]::clone).toArray(double[][]::new);
    check(truth);
    int length = truth[0].length;
    int margin = 1 << truth.length;
    double[] x = new double[length + 2 * margin];
    double[] y = new double[x.length];
    Random random = Seeds.random(seed);
    // From the coarsest level down, so that each level's filter serves all coarser ones too.
    for (int level = truth.length; level >= 1; level--) {
      int half = 1 << (level - 1);
      double[] first = new double[x.length];
      double[] second = new double[x.length];
      double size = Math.sqrt(Math.scalb(1.0, -level));
      for (int k = 0; k < x.length; k++) {
        // The wavelet that starts at k has its centre half its length later.
        double rho = truth[level - 1][Math.max(0, Math.min(length - 1, k + half - margin))];
        first[k] = size * random.nextGaussian();
        second[k] = rho * first[k] + size * Math.sqrt(1 - rho * rho) * random.nextGaussian();
      }
      synthesise(x, first, half);
      synthesise(y, second, half);
    }
    return new LswPair(
        Arrays.copyOfRange(x, margin, margin + length),
        Arrays.copyOfRange(y, margin, margin + length),
        rate,
        truth);
  }

  private static void check(double[][] correlation) {
    Checks.between("The number of levels", correlation.length, 1, 28);
    int length = correlation[0].length;
    Checks.require(
        1 << correlation.length <= length,
        "%d levels need %d samples, and there are %d. Give fewer or longer rows.",
        correlation.length,
        1 << correlation.length,
        length);
    for (double[] row : correlation) {
      Checks.require(
          row.length == length,
          "One level has %d correlations and the first has %d. Give rows of one length.",
          row.length,
          length);
      for (double value : row) {
        if (!(Math.abs(value) <= 1)) {
          throw Checks.invalid("A target correlation is %s. Give numbers from -1 to 1.", value);
        }
      }
    }
  }

  private static void synthesise(double[] smooth, double[] detail, int lag) {
    for (int n = smooth.length - 1; n >= lag; n--) {
      smooth[n] = (smooth[n] + smooth[n - lag] + detail[n] - detail[n - lag]) / Math.sqrt(2);
    }
  }

  /** The true correlation at each sample, on a level counted from 1, the finest. */
  public double[] truth(int level) {
    Checks.between("The level", level, 1, truth.length);
    return truth[level - 1].clone();
  }
}
