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
  private double[] ahead = new double[0];
  private double[] scratch = new double[0];

  /**
   * Fills {@code out}; window n starts at {@code first + n} of the values, mirrored at the ends.
   */
  public void apply(double[] values, int first, int window, double[] out) {
    int chunk = reserve(out.length, window);
    for (long at = 0; at < out.length; at += chunk) {
      int count = (int) Math.min(chunk, out.length - at);
      Gaps.copyMirrored(values, first + at, staged, count + window - 1);
      KERNELS.movingMean(staged, window, out, (int) at, count, scratch);
    }
  }

  /** Replaces each value by the mean of those within {@code half} of it, mirrored at the ends. */
  public void applyInPlace(double[] values, int half) {
    int window = 2 * half + 1;
    int chunk = reserve(values.length, window);
    if (ahead.length < staged.length && chunk < values.length) {
      ahead = new double[staged.length];
    }
    Gaps.copyMirrored(values, -half, staged, chunk + window - 1);
    for (int at = 0, count; at < values.length; at += count) {
      count = Math.min(chunk, values.length - at);
      double[] current = staged;
      int next = Math.min(chunk, values.length - at - count);
      if (next > 0) {
        // The next chunk's windows reach back into this one, so they are read before it is written.
        Gaps.copyMirrored(values, (long) at + count - half, ahead, next + window - 1);
        staged = ahead;
        ahead = current;
      }
      KERNELS.movingMean(/* values= */ current, window, /* out= */ values, at, count, scratch);
    }
  }

  /** Returns how many means to take at once. */
  private int reserve(int means, int window) {
    int chunk = (int) Math.min(means, Math.max(LEAST_CHUNK, 4L * window));
    int room = Math.addExact(chunk, window + FirKernels.SLACK);
    if (staged.length < room) {
      staged = new double[room];
      scratch = new double[room];
    }
    return chunk;
  }
}
