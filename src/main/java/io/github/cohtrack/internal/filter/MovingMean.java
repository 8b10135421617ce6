package io.github.cohtrack.internal.filter;

import io.github.cohtrack.internal.simd.FirKernels;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * Means over sliding windows, in time that does not grow with the window. Nothing is ever
 * subtracted, so a spike or a NaN touches only the windows that hold it. Not thread-safe.
 */
public final class MovingMean {
  private static final FirKernels KERNELS = Kernels.of(FirKernels.class);
  private static final int LEAST_CHUNK = 2048;

  private double[] staged = new double[0];
  private double[] scratch = new double[0];

  /**
   * Fills {@code out}; window n starts at {@code first + n} of the values, mirrored at the ends.
   */
  public void apply(double[] values, int first, int window, double[] out) {
    int chunk = (int) Math.min(out.length, Math.max(LEAST_CHUNK, 4L * window));
    int room = Math.addExact(chunk, window + FirKernels.SLACK);
    if (staged.length < room) {
      staged = new double[room];
      scratch = new double[room];
    }
    for (long at = 0; at < out.length; at += chunk) {
      int count = (int) Math.min(chunk, out.length - at);
      Gaps.copyMirrored(values, first + at, staged, count + window - 1);
      KERNELS.movingMean(staged, window, out, (int) at, count, scratch);
    }
  }
}
