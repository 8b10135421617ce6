package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.significance.kernel.MomentKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * Computes x2 for a window as long as the record of M values, in O(M³) time and O(M) memory,
 * without forming G.
 *
 * <p>G1·conj(G2) is a double sum over the two series' positions, so also a sum over their relative
 * shifts s of fourth-order products of z[n] = x[n]·conj(y[n+s]). A product that spans d steps has
 * the weight f(d) = 1/(M-d). All products inside an interval add up to |T|², where T sums
 * conj(z[i])·z[j] over its pairs i &lt; j. Summing by parts then gives each interval the second
 * difference of f as its weight, and T grows by one term for each step.
 */
final class WholeRecordMoments {
  private static final MomentKernels KERNELS = Kernels.of(MomentKernels.class);

  private final ScaledSeries x;
  private final ScaledSeries y;
  private final int length;

  /** The second difference of the weight f, for each span. */
  private final double[] secondDifferences;

  private WholeRecordMoments(ScaledSeries x, ScaledSeries y) {
    this.x = x;
    this.y = y;
    length = x.length();
    secondDifferences = new double[length];
    Arrays.setAll(secondDifferences, d -> firstDifference(d) - firstDifference(d + 1));
  }

  static Moments of(
      SelfCorrelations first, SelfCorrelations second, Windows windows, Engine engine) {
    ScaledSeries x = first.series.zeroFilled();
    ScaledSeries y = second.series.zeroFilled();
    int length = x.length();
    Autocorrelation u = filled(first, x, engine).timesConjugate(filled(second, y, engine));
    double c = u.expectedSquare();
    double x2 = 2 * (new WholeRecordMoments(x, y).sum(engine) - u.squaredPairSum()) / (c * c);
    // The zeros in the gaps lower C by each series' share of present values, and the observed mean
    // has fewer terms. This undoes both.
    double shares =
        (double) first.series.present
            * second.series.present
            * windows.terms()
            / Math.pow(length, 3);
    return new Moments(length, c / shares, x2, x2, windows.unit);
  }

  private static Autocorrelation filled(SelfCorrelations of, ScaledSeries filled, Engine engine) {
    return of.series.hasGaps() ? Autocorrelation.of(filled, filled.length(), engine) : of.m;
  }

  private double sum(Engine engine) {
    double[] byShift = new double[2 * length - 3];
    Parallel.run(
        engine,
        byShift.length,
        () -> {
          double[] re = new double[length + GROUP];
          double[] im = new double[length + GROUP];
          return task -> byShift[task] = ofShift(task - (length - 2), re, im);
        });
    return WindowedMoments.sum(byShift);
  }

  private double ofShift(int shift, double[] re, double[] im) {
    int overlap = length - Math.abs(shift);
    for (int n = 0; n < overlap; n++) {
      int i = n + Math.max(0, -shift);
      re[n] = x.re[i] * y.re[i + shift] + x.im[i] * y.im[i + shift];
      im[n] = x.im[i] * y.re[i + shift] - x.re[i] * y.im[i + shift];
    }
    Arrays.fill(re, overlap, overlap + GROUP, 0);
    Arrays.fill(im, overlap, overlap + GROUP, 0);
    double[] sums = new double[GROUP];
    for (int from = 0; from < overlap - 1; from += GROUP) {
      // Past the end T stays as it is, so the remaining weights add up to one first difference.
      int steps = overlap - 1 - from;
      KERNELS.intervalPowers(
          re, im, from, steps, secondDifferences, firstDifference(steps + 1), sums);
    }
    return WindowedMoments.sum(sums) + startingBeforeTheFirstValue(re, im, overlap);
  }

  private double startingBeforeTheFirstValue(double[] re, double[] im, int overlap) {
    double sumRe = re[0];
    double sumIm = im[0];
    double pairsRe = 0;
    double pairsIm = 0;
    double total = 0;
    for (int end = 1; end < overlap; end++) {
      pairsRe += sumRe * re[end] + sumIm * im[end];
      pairsIm += sumRe * im[end] - sumIm * re[end];
      sumRe += re[end];
      sumIm += im[end];
      double weight = end < overlap - 1 ? firstDifference(end + 1) : weight(overlap);
      total += weight * (pairsRe * pairsRe + pairsIm * pairsIm);
    }
    return total;
  }

  private double weight(int span) {
    return span < length ? 1.0 / (length - span) : 0;
  }

  private double firstDifference(int span) {
    return weight(span) - weight(span + 1);
  }
}
