package io.github.cohtrack.internal.wavelet.kernel;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * The loops around the FFTs of a wavelet convolution.
 *
 * <p>A <i>series</i> is a batch of {@link Kernels#LANES} complex series in an FFT plan's layout,
 * from {@link Kernels#PAD} on.
 */
public interface WaveletKernels {
  /**
   * Sets value {@code from + i} of the spectrum to Σ c(j, i)·w^j, for i below {@code count} and j
   * below 2·LANES, where w is twiddle {@code from + i}. It may write on to the end of a vector.
   *
   * @param columns from {@link Kernels#PAD} on, for each j a column of real and one of imaginary
   *     parts, each at least a whole number of vectors long
   */
  void lastButterfly(
      double[] columns,
      int columnLength,
      ComplexRow twiddles,
      int from,
      int count,
      ComplexRow spectrum);

  /**
   * Sets point k of the series to the sum of spectrum × response over all bins that equal k modulo
   * {@code points}. Folding a spectrum like this thins its inverse transform exactly.
   *
   * @param response for each bin, a real value for each lane, from {@link Kernels#PAD} on
   */
  void filter(
      ComplexRow spectrum, double[] response, int firstBin, int bins, double[] series, int points);

  /** {@link #filter} for two spectra, which can share one pass over the response. */
  default void filterBoth(
      ComplexRow x,
      ComplexRow y,
      double[] response,
      int firstBin,
      int bins,
      double[] seriesX,
      double[] seriesY,
      int points) {
    filter(x, response, firstBin, bins, seriesX, points);
    filter(y, response, firstBin, bins, seriesY, points);
  }

  /**
   * Multiplies bins {@code -highestBin} to {@code highestBin} of the series {@code source} by the
   * spectrum {@code factors}, and folds them into a series of another length.
   */
  void resample(
      double[] source,
      int sourcePoints,
      ComplexRow factors,
      int highestBin,
      double[] series,
      int points);

  /**
   * Adds |x|² + i·|y|² to the series {@code powers} and x·conj(y) to {@code cross}, or sets them to
   * that if {@code first}.
   */
  void addProducts(
      double[] x, double[] y, int points, boolean first, double[] powers, double[] cross);

  /**
   * Whether, in each lane, no part of the first {@code used} points is more than {@code range}
   * times below the largest part of all points.
   */
  boolean withinRange(double[] powers, int points, int used, double range);

  /**
   * Scales the powers, and replaces each point of {@code cross} by the coherence and the direction
   * ±(1 - re/(|re| + |im|)), with the sign of im.
   */
  void toCoherence(double[] powers, double[] cross, int points, double scaleX, double scaleY);

  /** Copies the first {@code width} lanes of each point to cells {@code stride} apart. */
  void store(
      double[] series, int points, int width, double[] re, double[] im, int cell, int stride);
}
