package io.github.cohtrack.internal.ztrack.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/**
 * The forward pass of the z-tracker. Its rows are padded to whole vectors, and have a weight for
 * each value from {@link Kernels#PAD} on. A weight of 0 leaves a value out, unless that is NaN.
 */
public interface ForwardKernels {
  /** Returns the weighted sum of the row at {@code z[at]}. */
  double weightedSum(double[] z, int at, double[] weights);

  /**
   * Moves the state, which begins at {@link Kernels#PAD}, by this gain towards the row at {@code
   * z[at]}. Returns the weighted sum of its squared distances from the row at {@code z[next]}.
   */
  double moveAndMeasure(
      double[] state, double gain, double[] z, int at, int next, double[] weights);
}
