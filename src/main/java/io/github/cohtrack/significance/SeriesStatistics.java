package io.github.cohtrack.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.significance.FourthOrder;
import io.github.cohtrack.internal.significance.FourthOrder.Route;
import io.github.cohtrack.internal.significance.LagLayout;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * The self-correlations of one series, from which its chance coherence with any partner follows.
 * They are the costly part of the moments null: compute them once with {@link
 * SeriesCoherence#statistics}, and reuse them. Immutable and thread-safe.
 *
 * <p>With v(a,n) = conj(w[n])·w[n+a], m(a) is the mean of v(a,n), and G(a,b,p) the mean of
 * v(a,n)·conj(v(b,n+p)), each over every n for which the values exist. For the whole record G is
 * never stored, so only m is reused.
 */
public final class SeriesStatistics {
  final ComplexSeries series;
  final LagLayout layout;
  final Autocorrelation m;

  /** Empty for the whole record. */
  final double[] g;

  private SeriesStatistics(ComplexSeries series, LagLayout layout, double[] g, Engine engine) {
    this.series = series;
    this.layout = layout;
    this.g = g;
    this.m = Autocorrelation.of(series, layout.window(), engine);
  }

  /** Makes the statistics of one series after another in the same memory, for one thread. */
  static final class Maker {
    private final FourthOrder fourthOrder;
    private double[] g = {};

    Maker(FourthOrder fourthOrder) {
      this.fourthOrder = fourthOrder;
    }

    /** The result is valid until the next call. */
    SeriesStatistics make(ComplexSeries series, int window, int maxLag, Engine engine) {
      LagLayout layout = layout(series.length(), window, maxLag);
      if (window == series.length()) {
        return new SeriesStatistics(series, layout, new double[0], engine);
      }
      // Twice, because statistics are of no use without a partner's.
      int length = layout.checkedLength(2);
      if (g.length < Kernels.PAD + length) {
        g = Kernels.padded(length);
      }
      fourthOrder.compute(
          series.re, series.im, layout, Route.best(layout, series.length()), g, engine);
      return new SeriesStatistics(series, layout, g, engine);
    }
  }

  /** No two products are further apart than length - 2. */
  static LagLayout layout(int length, int window, int maxLag) {
    return new LagLayout(window, Math.min(maxLag, length - 2));
  }

  /** m(a) as {real, imaginary}, for a from 0 to N-1. */
  public double[] autocorrelation(int a) {
    Checks.between("The lag a", a, 0, layout.window() - 1);
    double unit = series.unit * series.unit;
    return new double[] {m.re[a] * unit, m.im[a] * unit};
  }

  /**
   * G(a,b,p) as {real, imaginary}, for a and b from 1 to N-1 and |p| up to the largest lag. NaN
   * where no n has all four values.
   */
  public double[] fourthOrder(int a, int b, int p) {
    Checks.between("The lag a", a, 1, layout.window() - 1);
    Checks.between("The lag b", b, 1, layout.window() - 1);
    Checks.between("The lag p", p, -layout.reach(), layout.reach());
    if (a > b) {
      double[] mirrored = fourthOrder(b, a, -p);
      return new double[] {mirrored[0], -mirrored[1]};
    }
    double unit = Math.pow(series.unit, 4);
    if (g.length == 0) {
      double[] value = FourthOrder.single(series.re, series.im, a, b, p);
      return new double[] {value[0] * unit, value[1] * unit};
    }
    int group = layout.groupOf(b);
    int at = layout.at(a, group, p) + b - layout.firstLag(group);
    return new double[] {g[at] * unit, g[at + GROUP] * unit};
  }

  /** The null moments of this series' coherence with a partner, on the standard engine. */
  public NullMoments against(SeriesStatistics partner) {
    return against(partner, Engine.standard());
  }

  /**
   * The null moments of this series' coherence with a partner.
   *
   * @throws io.github.cohtrack.InvalidInputException if length, window or largest lag differ
   */
  public NullMoments against(SeriesStatistics partner, Engine engine) {
    requireMatch(partner);
    return against(partner, new Windows(series, partner.series, layout.window()), engine);
  }

  NullMoments against(SeriesStatistics partner, Windows windows, Engine engine) {
    return windows.wholeRecord
        ? WholeRecordMoments.of(this, partner, windows, engine)
        : WindowedMoments.of(this, partner, windows, engine);
  }

  void requireMatch(SeriesStatistics partner) {
    series.requireSameLength(partner.series);
    Checks.require(
        layout.equals(partner.layout),
        "The statistics differ: one has a window of %d and lags to %d, the other %d and %d. Compute"
            + " both with the same settings.",
        layout.window(),
        layout.reach(),
        partner.layout.window(),
        partner.layout.reach());
  }
}
