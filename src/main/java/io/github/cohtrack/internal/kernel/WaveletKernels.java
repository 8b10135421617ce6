package io.github.cohtrack.internal.kernel;

/**
 * The loops around the FFTs of a wavelet convolution.
 *
 * <p>A <i>series</i> is a batch of {@link Kernels#LANES} complex series in an FFT plan's layout,
 * from {@link Kernels#PAD} on. A <i>spectrum</i> is one series of real and imaginary parts in turn,
 * from index 0.
 */
public interface WaveletKernels {
  /**
   * The last butterfly of a real FFT, for {@code bins} bins from {@code firstBin} on.
   *
   * @param series the FFTs, of {@code points} each, of subsequence t + i · subsequence t + LANES
   * @param twiddles for each bin, as two points of a series, half the weight of each subsequence
   * @param terms scratch space for a series of {@code bins} points
   */
  void combineLanes(
      double[] series,
      int points,
      double[] twiddles,
      int firstBin,
      int bins,
      double[] terms,
      double[] spectrum);

  /**
   * Sets point k of the series to the sum of spectrum × response over all bins that equal k modulo
   * {@code points}. Folding a spectrum like this thins its inverse transform exactly.
   *
   * @param response for each bin, a real value for each lane, from {@link Kernels#PAD} on
   */
  void filter(
      double[] spectrum, double[] response, int firstBin, int bins, double[] series, int points);

  /**
   * Multiplies bins {@code -highestBin} to {@code highestBin} of the series {@code source} by the
   * spectrum {@code factors}, and folds them into a series of another length.
   */
  void resample(
      double[] source,
      int sourcePoints,
      double[] factors,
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

  /**
   * Copies the first {@code width} lanes of each point's real or imaginary part, which starts at
   * {@code from}, to cells {@code stride} apart.
   */
  void store(double[] series, int from, int points, int width, double[] map, int cell, int stride);
}
