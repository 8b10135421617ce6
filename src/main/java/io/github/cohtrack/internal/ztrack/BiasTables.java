package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.internal.ztrack.kernel.TableKernels;
import java.util.Arrays;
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
  private final CubicTable coherence;
  private final CubicTable variance;

  private BiasTables(int tapers) {
    double spread = GoodmanMoments.spread(tapers);
    double[] squares = new double[KNOTS];
    double[] variances = new double[KNOTS];
    for (int knot = 0; knot < KNOTS; knot++) {
      double z = spread * Math.sinh(Math.log(2 * HIGHEST_Z / spread) * knot / (KNOTS - 1));
      GoodmanMoments moments = GoodmanMoments.at(z, tapers);
      // The mean is flat in z at 0, so z² is a smooth function of it and z is not.
      squares[knot] = z * z;
      means[knot] = moments.mean();
      variances[knot] = moments.variance();
    }
    nullVariance = variances[0];
    int pieces = (int) Math.min(32 * HIGHEST_Z / spread, TableKernels.MOST_PIECES - 2);
    coherence =
        new CubicTable(
            means[0],
            HIGHEST_Z,
            pieces,
            mean -> squaredTanh(Math.sqrt(Math.max(0, interpolate(squares, mean)))));
    variance = new CubicTable(means[0], HIGHEST_Z, pieces / 2, m -> interpolate(variances, m));
  }

  public static BiasTables forTapers(int tapers) {
    return tapers <= MOST_TAPERS_KEPT
        ? KEPT.computeIfAbsent(tapers, BiasTables::new)
        : new BiasTables(tapers);
  }

  static double squaredTanh(double z) {
    double tanh = Math.tanh(z);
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
  CubicTable coherenceTable() {
    return coherence;
  }

  /** Interpolates by Lagrange's polynomial through the nearest knots. */
  private double interpolate(double[] values, double mean) {
    int found = Arrays.binarySearch(means, mean);
    int above = found < 0 ? -found - 1 : found;
    int first = Math.max(0, Math.min(KNOTS - STENCIL, above - STENCIL / 2));
    double sum = 0;
    for (int i = first; i < first + STENCIL; i++) {
      double term = values[i];
      for (int j = first; j < first + STENCIL; j++) {
        if (j != i) {
          term *= (mean - means[j]) / (means[i] - means[j]);
        }
      }
      sum += term;
    }
    return sum;
  }
}
