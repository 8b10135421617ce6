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
  private static final int BISECTIONS = 40;
  private static final Map<Integer, CoherenceLimits> KEPT = new ConcurrentHashMap<>();

  private final double[] lower = new double[KNOTS + 1];
  private final double[] upper = new double[KNOTS + 1];

  private CoherenceLimits(int values) {
    for (int knot = 0; knot <= KNOTS; knot++) {
      double estimate = Math.pow((double) knot / KNOTS, 2);
      lower[knot] = knot == KNOTS ? 1 : truthFor(estimate, 1 - TAIL, values);
      upper[knot] = knot == KNOTS ? 1 : truthFor(estimate, TAIL, values);
    }
  }

  public static CoherenceLimits forValues(int values) {
    return KEPT.computeIfAbsent(values, CoherenceLimits::new);
  }

  public double lower(double coherence) {
    return Math.min(coherence, at(lower, coherence));
  }

  /** The upper limit. It is never below the estimate, though near 0 the exact limit would be. */
  public double upper(double coherence) {
    return Math.max(coherence, at(upper, coherence));
  }

  /**
   * Interpolates a table whose knots lie evenly in the root of the estimate, since the upper limit
   * is steep near 0.
   */
  private static double at(double[] table, double coherence) {
    double place = Math.sqrt(coherence) * KNOTS;
    int knot = Math.min(KNOTS - 1, (int) place);
    return table[knot] + (place - knot) * (table[knot + 1] - table[knot]);
  }

  private static double truthFor(double estimate, double share, int values) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (shareBelow(estimate, middle, values) > share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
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
