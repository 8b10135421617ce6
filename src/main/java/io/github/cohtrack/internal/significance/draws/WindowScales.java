package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.internal.filter.MovingMean;
import io.github.cohtrack.internal.significance.ScaledSeries;
import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;

/** The factors that turn a window's squared sum into its coherence. One thread's scratch space. */
public final class WindowScales {
  private final MovingMean moving = new MovingMean();

  /**
   * For each of the first {@code length} values, 1 over the power in the window that ends there.
   * The first windows reach round to the end, as those of a circular shift do.
   */
  double[] of(double[] re, double[] im, int length, int window) {
    double[] powers = new double[length + window - 1];
    for (int n = 0; n < length; n++) {
      powers[window - 1 + n] = re[n] * re[n] + im[n] * im[n];
    }
    System.arraycopy(powers, length, powers, 0, window - 1);
    double[] scales = new double[length];
    moving.apply(powers, 0, window, scales);
    for (int n = 0; n < length; n++) {
      // A window of zeros has a sum of 0 too, and so a coherence of 0.
      scales[n] = scales[n] == 0 ? 0 : 1 / (window * scales[n]);
    }
    return scales;
  }

  /** The series together with its scales, as the kernels take it. */
  public Series of(ScaledSeries series, int window) {
    return new Series(series.re, series.im, of(series.re, series.im, series.length(), window));
  }
}
