package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.MomentKernels.ROW;

import io.github.cohtrack.Engine;

/**
 * The autocorrelation of a series w: m(a) is the mean over n of conj(w[n])·w[n+a]. It is 0 at a lag
 * for which no pair of values exists.
 */
public final class Autocorrelation {

  /** For more lags than this, an FFT is faster than direct sums. */
  private static final int MOST_DIRECT_LAGS = 128;

  public final double[] re;
  public final double[] im;

  private Autocorrelation(int lags) {
    re = new double[lags];
    im = new double[lags];
  }

  public static Autocorrelation of(ScaledSeries series, int lags, Engine engine) {
    Autocorrelation m = sums(series, lags, engine);
    double[] counts = series.hasGaps() ? sums(series.presence(), lags, engine).re : null;
    for (int a = 0; a < lags; a++) {
      double count = counts == null ? series.length() - a : Math.rint(counts[a]);
      m.re[a] = count > 0 ? m.re[a] / count : 0;
      m.im[a] = count > 0 ? m.im[a] / count : 0;
    }
    return m;
  }

  /**
   * Returns u(a) = m(a)·conj(m'(a)), the autocorrelation of the product of two unrelated series.
   */
  public Autocorrelation timesConjugate(Autocorrelation other) {
    Autocorrelation u = new Autocorrelation(re.length);
    for (int a = 0; a < re.length; a++) {
      u.re[a] = re[a] * other.re[a] + im[a] * other.im[a];
      u.im[a] = im[a] * other.re[a] - re[a] * other.im[a];
    }
    return u;
  }

  double magnitude(int lag) {
    return Math.hypot(re[lag], im[lag]);
  }

  /** C, the expected squared magnitude of the series' sum over as many values as there are lags. */
  public double expectedSquare() {
    return re.length * re[0] + 2 * pairSum(re);
  }

  /** The squared magnitude of the sum of (N-a)·m(a) over a from 1 to N-1, for N lags. */
  double squaredPairSum() {
    return pairSum(re) * pairSum(re) + pairSum(im) * pairSum(im);
  }

  private static double pairSum(double[] part) {
    double sum = 0;
    for (int a = 1; a < part.length; a++) {
      sum += (part.length - a) * part[a];
    }
    return sum;
  }

  private static Autocorrelation sums(ScaledSeries series, int lags, Engine engine) {
    Autocorrelation sums = new Autocorrelation(lags);
    if (lags <= MOST_DIRECT_LAGS) {
      LagProducts products = LagProducts.of(series.re, series.im, lags);
      double[] row = new double[ROW];
      for (int a = 0; a < lags; a += GROUP) {
        products.sums(a, row);
        System.arraycopy(row, 0, sums.re, a, Math.min(GROUP, lags - a));
        System.arraycopy(row, GROUP, sums.im, a, Math.min(GROUP, lags - a));
      }
    } else {
      ScaledSeries filled = series.zeroFilled();
      CrossCorrelation correlation = new CrossCorrelation(filled, filled, engine);
      for (int a = 0; a < lags; a++) {
        sums.re[a] = correlation.re(-a);
        sums.im[a] = correlation.im(-a);
      }
    }
    return sums;
  }
}
