package io.github.cohtrack.internal.wavelet.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/** Direct convolution of a real series with complex taps. */
public interface ComplexFirKernels {
  /** How many values the input must hold beyond the last that matters. */
  int OVERRUN = 4 * Kernels.LANES;

  /**
   * Writes {@code gain · Σ taps[j] · input[tapOffsets[j] + m]} to index {@code offset + m}, for m
   * below {@code count}. The taps are real and imaginary parts in turn.
   */
  void correlate(
      double[] input,
      int[] tapOffsets,
      double[] taps,
      double gain,
      double[] re,
      double[] im,
      int offset,
      int count);
}
