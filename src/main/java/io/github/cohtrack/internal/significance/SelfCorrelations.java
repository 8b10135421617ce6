package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.significance.FourthOrder.Route;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * One series' autocorrelation m and fourth-order statistic G, which the public {@code
 * SeriesStatistics} defines.
 */
public final class SelfCorrelations {
  public final ScaledSeries series;

  public final LagLayout layout;

  final Autocorrelation m;

  /** G, arranged by the layout. It is empty for the whole record, whose G is never stored. */
  final double[] g;

  private SelfCorrelations(ScaledSeries series, LagLayout layout, double[] g, Engine engine) {
    this.series = series;
    this.layout = layout;
    this.g = g;
    this.m = Autocorrelation.of(series, layout.window(), engine);
  }

  /** Makes the statistics of one series after another in the same memory, for one thread. */
  public static final class Maker {
    private final FourthOrder fourthOrder;
    private double[] g = {};

    public Maker(FourthOrder fourthOrder) {
      this.fourthOrder = fourthOrder;
    }

    /** The result is valid until the next call. */
    public SelfCorrelations make(ScaledSeries series, int window, int maxLag, Engine engine) {
      LagLayout layout = layout(series.length(), window, maxLag);
      if (window == series.length()) {
        return new SelfCorrelations(series, layout, new double[0], engine);
      }
      // There must be room for two G, because one is of no use without a partner's.
      int length = layout.checkedLength(2);
      if (g.length < Kernels.PAD + length) {
        g = Kernels.padded(length);
      }
      fourthOrder.compute(
          series.re, series.im, layout, Route.best(layout, series.length()), g, engine);
      return new SelfCorrelations(series, layout, g, engine);
    }
  }

  /** The layout of G. The lag is capped, as no two products are further apart than length - 2. */
  public static LagLayout layout(int length, int window, int maxLag) {
    return new LagLayout(window, Math.min(maxLag, length - 2));
  }

  public Moments against(SelfCorrelations partner, Windows windows, Engine engine) {
    return windows.wholeRecord
        ? WholeRecordMoments.of(this, partner, windows, engine)
        : WindowedMoments.of(this, partner, windows, engine);
  }

  public void requireMatch(SelfCorrelations partner) {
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

  /** The observed windows of this series against a partner. */
  public Windows windowsWith(SelfCorrelations partner) {
    return new Windows(series, partner.series, layout.window());
  }

  /** m(a) as {real, imaginary}, in the series' own unit. */
  public double[] autocorrelation(int a) {
    double unit = series.unit * series.unit;
    return new double[] {m.re[a] * unit, m.im[a] * unit};
  }

  /** G(a,b,p) as {real, imaginary}, in the series' own unit. */
  public double[] fourthOrder(int a, int b, int p) {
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
}
