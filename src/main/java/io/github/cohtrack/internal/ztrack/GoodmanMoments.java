package io.github.cohtrack.internal.ztrack;

/** The mean and variance of the estimate atanh|R| from K tapers, by Goodman's density. */
public record GoodmanMoments(double mean, double variance) {
  /** The integral stops where the density has fallen by a factor of exp(-2·TAIL). */
  private static final double TAIL = 22;

  /**
   * Returns about the standard deviation of the estimate, which is the scale of every feature of
   * its density.
   */
  static double spread(int tapers) {
    return 1 / Math.sqrt(2.0 * tapers);
  }

  /** The moments when the true value of atanh|R| is {@code z}. */
  public static GoodmanMoments at(double z, int tapers) {
    return new Quadrature(tapers, z).at(z);
  }

  /**
   * The trapezoid rule over u, where the estimate is t = softplus(u). The integrand then dies out
   * at both ends, so the rule is almost exact. All true values share the nodes, and so the costly
   * functions of them.
   */
  static final class Quadrature {
    private final int tapers;
    private final double start;
    private final double step;
    private final double reach;
    private final double[] estimates;
    private final double[] incoherences;

    /** The factors of the integrand that do not depend on the true value. */
    private final double[] weights;

    /** Places nodes for true values up to {@code highest}. */
    Quadrature(int tapers, double highest) {
      this.tapers = tapers;
      double spread = spread(tapers);
      double edge = Math.exp(TAIL / (tapers - 1));
      reach = Math.log(edge + Math.sqrt(edge * edge - 1)) + spread;
      step = spread / 3;
      start = -TAIL * spread;
      estimates = new double[nodeAt(highest + reach) + 1];
      incoherences = new double[estimates.length];
      weights = new double[estimates.length];
      for (int node = 0; node < estimates.length; node++) {
        double u = start + node * step;
        double t = Math.max(u, 0) + spread * Math.log1p(Math.exp(-Math.abs(u) / spread));
        estimates[node] = t;
        incoherences[node] = squaredSech(t);
        weights[node] = Math.tanh(t) / (1 + Math.exp(-u / spread));
      }
    }

    GoodmanMoments at(double z) {
      double trueIncoherence = squaredSech(z);
      double mass = 0;
      double first = 0;
      double second = 0;
      int last = nodeAt(z + reach);
      for (int node = z > reach ? nodeAt(z - reach) : 0; node <= last; node++) {
        double weight = weights[node] * density(incoherences[node], trueIncoherence, tapers);
        double error = estimates[node] - z;
        mass += weight;
        first += weight * error;
        second += weight * error * error;
      }
      double bias = first / mass;
      return new GoodmanMoments(z + bias, second / mass - bias * bias);
    }

    private int nodeAt(double u) {
      return (int) ((u - start) / step);
    }
  }

  /**
   * Returns the density of the estimate t over tanh(t), up to a constant factor. Its sum of squared
   * binomials is a Legendre polynomial, whose recurrence cannot overflow for any K once the other
   * powers are folded in.
   */
  private static double density(double incoherence, double trueIncoherence, int tapers) {
    double joint = trueIncoherence + (1 - trueIncoherence) * incoherence;
    double fold = trueIncoherence * incoherence / joint;
    double foldedArgument = fold * (2 - joint) / joint;
    double previous = 1;
    double legendre = foldedArgument;
    for (int k = 1; k < tapers - 1; k++) {
      double next =
          ((2 * k + 1) * foldedArgument * legendre - k * fold * fold * previous) / (k + 1);
      previous = legendre;
      legendre = next;
    }
    return trueIncoherence / joint * legendre;
  }

  static double squaredSech(double x) {
    double decay = Math.exp(-2 * x);
    return 4 * decay / ((1 + decay) * (1 + decay));
  }
}
