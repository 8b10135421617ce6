package io.github.cohtrack.internal.ztrack;

import static io.github.cohtrack.internal.ztrack.kernel.TableKernels.DEGREE;

import org.jspecify.annotations.Nullable;

/**
 * Coherence as a function of the mean of z, in the form 1 - (p/q)^16 with two short polynomials.
 * Vectors evaluate that three times as fast as a table can be read. The 16th root of 1 - coherence
 * falls so gently that few tapers need no higher degree.
 */
final class RationalCoherence implements Curve {
  private static final int POWER = 16;

  /** The largest error in coherence that is accepted. */
  private static final double TOLERANCE = 5e-10;

  /**
   * An error counts for at least this much, relative to 1 - coherence, so that the curve keeps
   * rising to its end.
   */
  private static final double LEAST_WEIGHT = 1e-6;

  private final double origin;
  private final double reach;
  private double[] p = new double[DEGREE + 1];
  private double[] q = new double[DEGREE + 1];

  private RationalCoherence(double origin, double reach) {
    this.origin = origin;
    this.reach = reach;
  }

  /**
   * Fits Thiele's continued fraction, always through the point that it misses most. Returns null
   * unless it comes close to all points and has no pole.
   *
   * @param means the mean of z at each of the {@code truths}, which ascend from 0
   */
  static @Nullable RationalCoherence fit(double[] truths, double[] means) {
    int count = means.length;
    RationalCoherence curve = new RationalCoherence(means[0], means[count - 1] - means[0]);
    double[] places = new double[count];
    double[] roots = new double[count];
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = means[i] - means[0];
      double rest = GoodmanMoments.squaredSech(truths[i]);
      roots[i] = Math.pow(rest, 1.0 / POWER);
      weights[i] = Math.max(POWER * rest, LEAST_WEIGHT) / roots[i];
    }
    double[] remainders = roots.clone();
    double[] earlierP = new double[DEGREE + 1];
    double[] earlierQ = new double[DEGREE + 1];
    earlierP[0] = 1;
    curve.p[0] = 1;
    curve.q[0] = 1;
    for (int terms = 1, latest = 0; terms <= 2 * DEGREE; terms++) {
      double term = remainders[latest];
      for (int i = 0; i < count; i++) {
        remainders[i] = (places[i] - places[latest]) / (remainders[i] - term);
      }
      int worst = curve.worstOf(places, roots, weights);
      double[] nextP = extended(curve.p, earlierP, remainders[worst], places[latest]);
      double[] nextQ = extended(curve.q, earlierQ, remainders[worst], places[latest]);
      earlierP = curve.p;
      earlierQ = curve.q;
      curve.p = nextP;
      curve.q = nextQ;
      latest = worst;
    }
    int worst = curve.worstOf(places, roots, weights);
    return weights[worst] * curve.miss(places[worst], roots[worst]) < TOLERANCE && curve.normalise()
        ? curve
        : null;
  }

  @Override
  public void apply(double[] values, int at, int count) {
    CubicTable.KERNELS.saturate(p, q, origin, reach, values, at, count);
  }

  /** Returns term·latest + (s - place)·earlier, which is the recurrence of a continued fraction. */
  private static double[] extended(double[] latest, double[] earlier, double term, double place) {
    double[] next = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      next[k] = term * latest[k] - place * earlier[k] + (k > 0 ? earlier[k - 1] : 0);
    }
    return next;
  }

  private int worstOf(double[] places, double[] roots, double[] weights) {
    int worst = 0;
    double largest = 0;
    for (int i = 0; i < places.length; i++) {
      double error = weights[i] * miss(places[i], roots[i]);
      if (error > largest) {
        largest = error;
        worst = i;
      }
    }
    return worst;
  }

  private double miss(double place, double root) {
    double top = 0;
    double bottom = 0;
    for (int k = DEGREE; k >= 0; k--) {
      top = top * place + p[k];
      bottom = bottom * place + q[k];
    }
    return Math.abs(top / bottom - root);
  }

  /**
   * Makes both polynomials exactly 1 at the origin. Returns whether q has only positive
   * coefficients, and so no root above it.
   */
  private boolean normalise() {
    boolean positive = true;
    for (int k = DEGREE; k >= 0; k--) {
      p[k] /= p[0];
      q[k] /= q[0];
      positive &= q[k] > 0;
    }
    return positive;
  }
}
