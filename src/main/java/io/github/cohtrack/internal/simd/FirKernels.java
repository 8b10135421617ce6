package io.github.cohtrack.internal.simd;

/** Filters with a finite impulse response, applied directly. */
public interface FirKernels {
  /**
   * The spare doubles that {@link #movingMean} needs after the data, so that it can read and write
   * whole vectors. Their contents do not matter.
   */
  int SLACK = 128;

  /** Returns the sum over k of {@code taps[k] * (samples[from + k] - level)}. */
  double dot(double[] taps, double[] samples, int from, double level);

  /** Multiplies row k, which holds {@code width} values, by {@code gains[k]}. */
  void scaleRows(double[] data, int offset, int width, double[] gains);

  /**
   * Multiplies point k of a batch of {@link Kernels#LANES} transforms, which starts at {@link
   * Kernels#PAD}, by the complex number at {@code response[2k]}.
   */
  void multiplyPoints(double[] batch, double[] response);

  /**
   * Sets {@code out[at + n]} to the mean of {@code window} values from {@code values[n]} on,
   * without subtracting, so that an outlier spoils only its own windows. Values and scratch must
   * both have room for {@code count + window + SLACK}.
   */
  void movingMean(double[] values, int window, double[] out, int at, int count, double[] scratch);
}
