package io.github.cohtrack.internal.filter.kernel;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;

/** The phase of many complex values at once. */
public interface PhaseKernels extends Kernels.UsesMasks {
  /**
   * Sets {@code count} values of {@code out}, from index {@code from} on, to {@code scale} times
   * the argument of the value at the same index. Zero and NaN give NaN. The count need not fill
   * whole vectors.
   */
  void argument(ComplexRow values, double scale, double[] out, int from, int count);

  /** Returns the argument of one value, or NaN for zero. */
  static double argument(double re, double im) {
    return re == 0 && im == 0 ? Double.NaN : Math.atan2(im, re);
  }
}
