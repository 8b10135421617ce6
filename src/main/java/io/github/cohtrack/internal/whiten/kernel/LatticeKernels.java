package io.github.cohtrack.internal.whiten.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/** A linear predictor's lattice: its fit to a signal, and its response. */
public interface LatticeKernels {
  /** This many stretches of a signal are fitted side by side. A row holds one value of each. */
  int GROUP = 8;

  /**
   * Takes the prediction errors to the next order: for each of {@code rows} rows, f += k·b and b +=
   * k·f at once. The rows of f begin at {@code forwardAt}, and those of b at {@link Kernels#PAD}.
   *
   * @param sums receives, for the next stage's pairs (f of a row and b of the row before), each
   *     stretch's sum of f·b from {@code sumsAt} on, and after those its sum of f² + b²
   */
  void advance(
      double[] forward,
      int forwardAt,
      double[] backward,
      int rows,
      double k,
      double[] sums,
      int sumsAt);

  /**
   * Takes the error filter's frequency response to the next order. With the delay of half the order
   * taken out, a stage turns the response by ω/2, and scales its real part by 1 + k and its
   * imaginary part by 1 - k, which loses no digits. The arrays hold a multiple of {@link #GROUP}
   * frequencies from {@link Kernels#PAD} on.
   */
  void respond(double k, double[] halfCos, double[] halfSin, double[] re, double[] im);

  /**
   * Writes {@code count} values less the level, and rounds them by adding the rounder and
   * subtracting it again. The output may be the input.
   */
  void centre(
      double[] in, int inAt, double level, double rounder, double[] out, int outAt, int count);
}
