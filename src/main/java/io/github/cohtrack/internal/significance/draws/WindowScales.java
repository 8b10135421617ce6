package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.internal.filter.MovingMean;
import io.github.cohtrack.internal.significance.ScaledSeries;
import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;

/** The factors that turn a window's squared sum into its coherence. One thread's scratch space. */
final class WindowScales {
  private static final int LEAST_CHUNK = 2048;

  private final MovingMean moving = new MovingMean();
  private double[] powers = {};
  private double[] means = {};

  /**
   * Sets each of the first {@code length} scales to 1 over the power in the window that ends there.
   * The first windows reach round to the end, as those of a circular shift do.
   */
  void fill(Series series, int length, int window) {
    int chunk = (int) Math.min(length, Math.max(LEAST_CHUNK, 4L * window));
    if (means.length != chunk || powers.length < chunk + window) {
      powers = new double[chunk + window];
      means = new double[chunk];
    }
    for (int from = 0, size; from < length; from += size) {
      size = Math.min(chunk, length - from);
      square(series, from - window + 1, size + window - 1, length);
      moving.apply(powers, 0, window, means);
      invert(window, series.scale(), from, size);
    }
  }

  private void square(Series series, int first, int count, int length) {
    double[] re = series.re();
    double[] im = series.im();
    for (int i = 0; i < count; i++) {
      int n = first + i < 0 ? first + i + length : first + i;
      powers[i] = re[n] * re[n] + im[n] * im[n];
    }
  }

  private void invert(int window, double[] scales, int from, int count) {
    for (int i = 0; i < count; i++) {
      // The kernels need a finite scale. A window of zeros has a sum of 0 too, and so a coherence
      // of 0.
      scales[from + i] = means[i] >= Double.MIN_NORMAL ? 1 / (window * means[i]) : 0;
    }
  }

  /** The series together with its scales, as the kernels take it. */
  Series of(ScaledSeries series, int window) {
    Series scaled = new Series(series.re, series.im, new double[series.length()]);
    fill(scaled, series.length(), window);
    return scaled;
  }
}
