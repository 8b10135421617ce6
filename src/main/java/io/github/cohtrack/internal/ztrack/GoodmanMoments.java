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
    double spread = spread(tapers);
    double edge = Math.exp(TAIL / (tapers - 1));
    double reach = Math.log(edge + Math.sqrt(edge * edge - 1)) + spread;
    double step = spread / 3;
    double mass = 0;
    double first = 0;
    double second = 0;
    // With t = softplus(u) the integrand dies out at both ends, so the trapezoid rule is almost
    // exact.
    for (double u = z > reach ? z - reach : -TAIL * spread; u < z + reach; u += step) {
      double t = Math.max(u, 0) + spread * Math.log1p(Math.exp(-Math.abs(u) / spread));
      double weight = density(t, z, tapers) / (1 + Math.exp(-u / spread));
      mass += weight;
      first += weight * (t - z);
      second += weight * (t - z) * (t - z);
    }
    double bias = first / mass;
    return new GoodmanMoments(z + bias, second / mass - bias * bias);
  }

  /**
   * Returns the density of the estimate t, up to a constant factor. Its sum of squared binomials is
   * a Legendre polynomial, whose recurrence cannot overflow for any K once the other powers are
   * folded in.
   */
  private static double density(double t, double z, int tapers) {
    double trueIncoherence = squaredSech(z);
    double incoherence = squaredSech(t);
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
    return Math.tanh(t) * trueIncoherence / joint * legendre;
  }

  private static double squaredSech(double x) {
    double decay = Math.exp(-2 * x);
    return 4 * decay / ((1 + decay) * (1 + decay));
  }
}
