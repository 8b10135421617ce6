package io.github.cohtrack.internal.lsw.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/** The loops of locally stationary wavelet coherence. Series are indexed [level][time]. */
public interface LswKernels {
  /** Samples that {@link #correct} holds in its scratch array, for each level and spectrum. */
  int TILE = 64;

  /**
   * Sets {@code out[at + n]} to the sum of {@code taps[k] * in[from + n + k * dilation]}. It works
   * on differences from the first sample, so that a wavelet gives exactly 0 where the input is
   * flat. Input and output may coincide.
   *
   * @param gain the sum of the taps
   */
  void filter(
      double[] taps,
      double gain,
      int dilation,
      double[] in,
      int from,
      double[] out,
      int at,
      int count);

  /**
   * Replaces the coefficients x and y by the matrix times x² and y², and sets {@code cross} to the
   * matrix times x·y.
   *
   * @param scratch from {@link Kernels#padded}, with room for {@code 3 * levels * TILE} values
   */
  void correct(
      double[][] matrix,
      double[][] x,
      double[][] y,
      double[][] cross,
      int from,
      int count,
      double[] scratch);

  /** Sets out[n] to cross/sqrt(x·y) at from + n, clipped to ±1; NaN unless x and y are positive. */
  void correlate(double[] x, double[] y, double[] cross, int from, double[] out, int count);
}
