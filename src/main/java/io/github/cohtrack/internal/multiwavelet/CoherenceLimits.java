package io.github.cohtrack.internal.multiwavelet;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Exact 95% limits for a coherence from K independent values: the true coherences under which the
 * estimate would be the 97.5% and the 2.5% point of Goodman's distribution. Immutable.
 */
public final class CoherenceLimits {
  private static final double TAIL = 0.025;
  private static final int KNOTS = 1024;
  private static final int MOST_STEPS = 100;
  private static final double TOLERANCE = 1e-12;
  private static final double SHIFTER = 0x1.8p52;
  private static final Map<Integer, CoherenceLimits> KEPT = new ConcurrentHashMap<>();

  // A coherence of 1 may read one knot beyond the last, which it gives no weight.
  private final double[] lower = new double[KNOTS + 2];
  private final double[] upper = new double[KNOTS + 2];

  private CoherenceLimits(int values) {
    for (int knot = 1; knot < KNOTS; knot++) {
      double estimate = (double) knot * knot / KNOTS / KNOTS;
      lower[knot] = truthFor(estimate, 1 - TAIL, values, lower[knot - 1]);
      upper[knot] = truthFor(estimate, TAIL, values, upper[knot - 1]);
    }
    lower[KNOTS] = 1;
    upper[KNOTS] = 1;
  }

  public static CoherenceLimits forValues(int values) {
    return KEPT.computeIfAbsent(values, CoherenceLimits::new);
  }

  /** Writes the lower limits of the cells from {@code from} up to {@code to}. */
  public void lower(double[] coherence, double[] limits, int from, int to) {
    lookUp(lower, coherence, limits, from, to);
    for (int cell = from; cell < to; cell++) {
      limits[cell] = Math.min(coherence[cell], limits[cell]);
    }
  }

  /** The upper limits. None is below its estimate, though near 0 the exact limit would be. */
  public void upper(double[] coherence, double[] limits, int from, int to) {
    lookUp(upper, coherence, limits, from, to);
    for (int cell = from; cell < to; cell++) {
      limits[cell] = Math.max(coherence[cell], limits[cell]);
    }
  }

  /**
   * Interpolates a table whose knots lie evenly in the root of the estimate, since the upper limit
   * is steep near 0. All that needs no table has loops of its own, which C2 vectorises.
   */
  private static void lookUp(
      double[] table, double[] coherence, double[] limits, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      limits[cell] = Math.sqrt(coherence[cell]) * KNOTS;
    }
    for (int cell = from; cell < to; cell++) {
      double place = limits[cell];
      // Adding a large number leaves the nearest whole number in the low bits, faster than a cast.
      double shifted = place - 0.5 + SHIFTER;
      int knot = (int) Double.doubleToRawLongBits(shifted) & (2 * KNOTS - 1);
      limits[cell] = table[knot] + (place - (shifted - SHIFTER)) * (table[knot + 1] - table[knot]);
    }
  }

  /**
   * The true coherence, from {@code least} on, under which this share of estimates is below this
   * one. It uses the Illinois form of the rule of false position.
   */
  private static double truthFor(double estimate, double share, int values, double least) {
    double low = least;
    double lowExcess = shareBelow(estimate, low, values) - share;
    if (lowExcess <= 0) {
      return low;
    }
    double high = low;
    double highExcess = lowExcess;
    for (double reach = 2.0 / KNOTS; highExcess > 0; reach *= 2) {
      low = high;
      lowExcess = highExcess;
      high = Math.min(low + reach, (low + 1) / 2);
      highExcess = shareBelow(estimate, high, values) - share;
    }
    double middle = high;
    double excess = highExcess;
    for (int step = 0;
        step < MOST_STEPS && Math.abs(excess) > TOLERANCE * TAIL && high - low > TOLERANCE;
        step++) {
      boolean movedLow = excess > 0;
      middle = low + (high - low) * lowExcess / (lowExcess - highExcess);
      excess = shareBelow(estimate, middle, values) - share;
      if (excess > 0) {
        low = middle;
        lowExcess = excess;
        highExcess /= movedLow ? 2 : 1;
      } else {
        high = middle;
        highExcess = excess;
        lowExcess /= movedLow ? 1 : 2;
      }
    }
    return middle;
  }

  /**
   * The distribution function at c for a true coherence g. It is a mixture of the laws Beta(j + 1,
   * K - 1) of u = c(1 - g)/(1 - gc), where j is binomial with K - 1 trials and chance g.
   */
  private static double shareBelow(double c, double g, int values) {
    int trials = values - 1;
    double u = c * (1 - g) / (1 - g * c);
    double beta = 1;
    double betaStep = Math.pow(1 - u, trials);
    double weight = Math.pow(1 - g, trials);
    double sum = 0;
    for (int j = 0; j <= trials; j++) {
      beta -= betaStep;
      sum += weight * beta;
      betaStep *= u * (trials + j) / (j + 1);
      weight *= g / (1 - g) * (trials - j) / (j + 1);
    }
    return sum;
  }
}
