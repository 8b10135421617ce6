package io.github.cohtrack.internal.lsw;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Derives the extremal-phase scaling filter with N vanishing moments: √2·((1+z)/2)^N·q(z), where q
 * is the minimum-phase root of |q|² = sum over k below N of binomial(N-1+k, k)·sin(ω/2)^2k.
 */
public final class DaubechiesFilter {
  /** Newton's method needs about 15 steps for 10 moments, and then stays put. */
  private static final int STEPS = 30;

  private DaubechiesFilter() {}

  public static double[] scaling(int moments) {
    double[] filter = minimumPhaseRoot(remainderAutocorrelation(moments));
    for (int k = 0; k < moments; k++) {
      filter = Polynomials.product(filter, new double[] {0.5, 0.5});
    }
    double scale = Math.sqrt(2) / Arrays.stream(filter).sum();
    return Arrays.stream(filter).map(tap -> tap * scale).toArray();
  }

  /** The autocorrelation of q from lag 0 on. */
  private static double[] remainderAutocorrelation(int moments) {
    double[] sum = new double[moments];
    double[] power = {1};
    double binomial = 1;
    for (int k = 0; k < moments; k++) {
      for (int lag = 0; lag <= k; lag++) {
        sum[lag] += binomial * power[k + lag];
      }
      power = Polynomials.product(power, new double[] {-0.25, 0.5, -0.25});
      binomial = binomial * (moments + k) / (k + 1);
    }
    return sum;
  }

  /**
   * The minimum-phase filter with the wanted autocorrelation. Newton's method finds it, because
   * from a constant start it never leaves the minimum-phase filters.
   */
  private static double[] minimumPhaseRoot(double[] wanted) {
    int size = wanted.length;
    double[] q = new double[size];
    q[0] = Math.sqrt(wanted[0]);
    for (int step = 0; step < STEPS; step++) {
      double[] present = Polynomials.autocorrelation(q);
      DMatrixRMaj jacobian = new DMatrixRMaj(size, size);
      DMatrixRMaj error = new DMatrixRMaj(size, 1);
      for (int lag = 0; lag < size; lag++) {
        error.set(lag, wanted[lag] - present[size - 1 + lag]);
        for (int k = 0; k + lag < size; k++) {
          jacobian.add(lag, k, q[k + lag]);
          jacobian.add(lag, k + lag, q[k]);
        }
      }
      DMatrixRMaj change = new DMatrixRMaj(size, 1);
      CommonOps_DDRM.solve(jacobian, error, change);
      Arrays.setAll(q, k -> q[k] + change.get(k));
    }
    return q;
  }
}
