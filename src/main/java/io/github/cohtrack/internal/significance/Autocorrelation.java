package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.MomentKernels.ROW;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.significance.kernel.MomentKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * The autocorrelation of a series w: m(a) is the mean over n of conj(w[n])·w[n+a]. It is 0 at a lag
 * for which no pair of values exists.
 */
public final class Autocorrelation {

  private static final MomentKernels KERNELS = Kernels.of(MomentKernels.class);

  /** For more lags than this, an FFT is faster than direct sums. */
  private static final int MOST_DIRECT_LAGS = 128;

  /** A long series takes this many lags directly, as its FFT would need many times its memory. */
  private static final int MOST_DIRECT_LAGS_IF_LONG = 2048;

  private static final int LONG_SERIES = 1 << 20;
  private static final int CHUNK = 2048;

  public final double[] re;
  public final double[] im;

  private Autocorrelation(int lags) {
    re = new double[lags];
    im = new double[lags];
  }

  public static Autocorrelation of(ScaledSeries series, int lags, Engine engine) {
    return isDirect(series, lags) ? directly(series, false, lags) : byFft(series, lags, engine);
  }

  /** That of {@link ScaledSeries#phasors}, without a copy of the whole series. */
  static Autocorrelation ofPhasors(ScaledSeries series, int lags, Engine engine) {
    return isDirect(series, lags)
        ? directly(series, true, lags)
        : byFft(series.phasors(), lags, engine);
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

  private static boolean isDirect(ScaledSeries series, int lags) {
    return lags <= (series.length() > LONG_SERIES ? MOST_DIRECT_LAGS_IF_LONG : MOST_DIRECT_LAGS);
  }

  private static Autocorrelation directly(ScaledSeries series, boolean phasors, int lags) {
    Autocorrelation sums = new Autocorrelation(lags);
    Autocorrelation counts = new Autocorrelation(lags);
    int room = Math.min(CHUNK, series.length()) + lags + GROUP;
    double[] re = new double[room];
    double[] im = new double[room];
    double[] present = new double[room];
    double[] zeros = new double[room];
    for (int from = 0, size; from < series.length(); from += size) {
      size = Math.min(CHUNK, series.length() - from);
      int copied = Math.min(room, series.length() - from);
      series.copy(from, copied, phasors, re, im);
      Arrays.fill(re, copied, room, Double.NaN);
      boolean gaps = zeroMissing(re, im, present) < copied;
      sums.addLagSums(re, im, size);
      if (gaps) {
        counts.addLagSums(present, zeros, size);
      } else {
        for (int a = 0; a < lags; a++) {
          counts.re[a] += Math.max(0, Math.min(size, copied - a));
        }
      }
    }
    return sums.dividedBy(counts.re);
  }

  /** Marks each value as present (1) or missing (0), and returns how many are present. */
  private static int zeroMissing(double[] re, double[] im, double[] present) {
    int count = re.length;
    Arrays.fill(present, 1);
    for (int n = 0; n < re.length; n++) {
      if (Double.isNaN(re[n])) {
        re[n] = 0;
        im[n] = 0;
        present[n] = 0;
        count--;
      }
    }
    return count;
  }

  private void addLagSums(double[] wRe, double[] wIm, int count) {
    double[] row = new double[ROW];
    for (int first = 0; first < re.length; first += GROUP) {
      KERNELS.lagSums(wRe, wIm, 0, first, count, row);
      for (int a = first; a < Math.min(first + GROUP, re.length); a++) {
        re[a] += row[a - first];
        im[a] += row[GROUP + a - first];
      }
    }
  }

  private static Autocorrelation byFft(ScaledSeries series, int lags, Engine engine) {
    double[] counts = new double[lags];
    if (series.hasGaps()) {
      counts = sumsByFft(series.presence(), lags, engine).re;
    } else {
      Arrays.setAll(counts, a -> series.length() - a);
    }
    return sumsByFft(series.zeroFilled(), lags, engine).dividedBy(counts);
  }

  private static Autocorrelation sumsByFft(ScaledSeries filled, int lags, Engine engine) {
    Autocorrelation sums = new Autocorrelation(lags);
    CrossCorrelation correlation = new CrossCorrelation(filled, filled, engine);
    for (int a = 0; a < lags; a++) {
      sums.re[a] = correlation.re(-a);
      sums.im[a] = correlation.im(-a);
    }
    return sums;
  }

  private Autocorrelation dividedBy(double[] counts) {
    for (int a = 0; a < re.length; a++) {
      double count = Math.rint(counts[a]);
      re[a] = count > 0 ? re[a] / count : 0;
      im[a] = count > 0 ? im[a] / count : 0;
    }
    return this;
  }
}
