package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.internal.ztrack.kernel.TableKernels;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Looks up, from the mean of single-segment z, the true coherence and the variance of z. */
public final class BiasTables {
  /** The tables end here, beyond the largest z that the kernels produce. */
  private static final double HIGHEST_Z = 16;

  /** The exact moments are integrated at this many values of z, and interpolated between. */
  private static final int KNOTS = 160;

  /** Each interpolation uses this many neighbouring knots. */
  private static final int STENCIL = 6;

  private static final int MOST_TAPERS_KEPT = 32;
  private static final Map<Integer, BiasTables> KEPT = new ConcurrentHashMap<>();

  private final double[] means = new double[KNOTS];
  private final double nullVariance;
  private final Curve coherence;
  private final CubicTable variance;

  private BiasTables(int tapers) {
    double spread = GoodmanMoments.spread(tapers);
    double[] truths = new double[KNOTS];
    double[] variances = new double[KNOTS];
    GoodmanMoments.Quadrature quadrature =
        new GoodmanMoments.Quadrature(tapers, HIGHEST_Z + spread);
    for (int knot = 0; knot < KNOTS; knot++) {
      double growth = Math.exp(Math.log(2 * HIGHEST_Z / spread) * knot / (KNOTS - 1));
      double z = spread * (growth - 1 / growth) / 2;
      GoodmanMoments moments = quadrature.at(z);
      truths[knot] = z;
      means[knot] = moments.mean();
      variances[knot] = moments.variance();
    }
    nullVariance = variances[0];
    int pieces = (int) Math.min(32 * HIGHEST_Z / spread, TableKernels.MOST_PIECES - 2);
    Curve rational = RationalCoherence.fit(truths, means);
    coherence = rational != null ? rational : coherenceTable(truths, pieces);
    double[] places = CubicTable.places(means[0], HIGHEST_Z, pieces / 2);
    variance = new CubicTable(means[0], HIGHEST_Z, interpolate(variances, places));
  }

  public static BiasTables forTapers(int tapers) {
    BiasTables tables = KEPT.get(tapers);
    if (tables == null) {
      tables = new BiasTables(tapers);
      if (tapers <= MOST_TAPERS_KEPT) {
        KEPT.put(tapers, tables);
      }
    }
    return tables;
  }

  private CubicTable coherenceTable(double[] truths, int pieces) {
    // The mean is flat in z at 0, so z² is a smooth function of it and z is not.
    double[] squares = new double[KNOTS];
    for (int knot = 0; knot < KNOTS; knot++) {
      squares[knot] = truths[knot] * truths[knot];
    }
    double[] values = interpolate(squares, CubicTable.places(means[0], HIGHEST_Z, pieces));
    for (int i = 0; i < values.length; i++) {
      values[i] = squaredTanhOfRoot(values[i]);
    }
    return new CubicTable(means[0], HIGHEST_Z, values);
  }

  private static double squaredTanhOfRoot(double square) {
    double tanh = square > 0 ? 1 - 2 / (Math.exp(2 * Math.sqrt(square)) + 1) : 0;
    return tanh * tanh;
  }

  /** The variance of z for unrelated signals. */
  public double nullVariance() {
    return nullVariance;
  }

  /** Returns the variance of z at the true coherence whose expected z is {@code meanZ}. */
  public double variance(double meanZ) {
    return variance.at(meanZ);
  }

  /** Gives tanh(unbias(mean z))², which is 0 below the mean of z for unrelated signals. */
  Curve coherence() {
    return coherence;
  }

  /** Interpolates at ascending places, each by Newton's polynomial through the nearest knots. */
  private double[] interpolate(double[] values, double[] places) {
    double[][] differences = new double[STENCIL][];
    differences[0] = values;
    for (int order = 1; order < STENCIL; order++) {
      double[] lower = differences[order - 1];
      differences[order] = new double[KNOTS - order];
      for (int i = 0; i < KNOTS - order; i++) {
        differences[order][i] = (lower[i + 1] - lower[i]) / (means[i + order] - means[i]);
      }
    }
    double[] interpolated = new double[places.length];
    int first = 0;
    for (int i = 0; i < places.length; i++) {
      while (first < KNOTS - STENCIL && means[first + STENCIL / 2] < places[i]) {
        first++;
      }
      interpolated[i] = polynomial(differences, first, places[i]);
    }
    return interpolated;
  }

  private double polynomial(double[][] differences, int first, double mean) {
    double sum = 0;
    for (int order = STENCIL - 1; order >= 0; order--) {
      sum = sum * (mean - means[first + order]) + differences[order][first];
    }
    return sum;
  }
}
