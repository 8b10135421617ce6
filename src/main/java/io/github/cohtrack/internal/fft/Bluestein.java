package io.github.cohtrack.internal.fft;

import io.github.cohtrack.internal.fft.kernel.FftKernels;
import java.util.Arrays;

/**
 * Bluestein's method for any length. The identity 2kn = k² + n² - (k - n)² turns the DFT into a
 * convolution with the chirp exp(-πi·n²/length). That costs two transforms of at least twice the
 * length.
 */
final class Bluestein extends Transform {
  private final FftKernels kernels;
  private final Transform padded;
  private final double[] chirp;

  /** The spectrum of the conjugate chirp, divided by the padded length. */
  private final double[] response;

  /**
   * Returns a transform with as many lanes as {@code padded}, which must also be the kernels'
   * width.
   *
   * @param padded a transform of at least {@code 2 * length - 1} points
   */
  static Transform of(FftKernels kernels, int length, Transform padded) {
    return new Bluestein(kernels, length, padded);
  }

  private Bluestein(FftKernels kernels, int length, Transform padded) {
    super(length, padded.lanes);
    this.kernels = kernels;
    this.padded = padded;
    PlanChecks.checkedWorkSpace(scratchLength() + tableLength());
    double[] work = new double[(int) scratchLength()];
    chirp = new double[2 * length];
    int step = 2 * lanes;
    for (int n = 0; n < length; n++) {
      Roots.put((long) n * n, 2L * length, chirp, 2 * n);
      int mirror = n == 0 ? 0 : padded.length - n;
      work[n * step] = work[mirror * step] = chirp[2 * n];
      work[n * step + lanes] = work[mirror * step + lanes] = -chirp[2 * n + 1];
    }
    padded.apply(work, 0, lanes, step, work, padded.length * step);
    response = new double[2 * padded.length];
    for (int i = 0; i < response.length; i++) {
      response[i] = work[i * lanes] / padded.length;
    }
  }

  /** Returns a length that is fast to transform, and long enough for the convolution. */
  static int paddedLength(int length) {
    return PlanChecks.checkedWorkSpace(2 * Radices.fastAtLeast(2L * length - 1)) / 2;
  }

  @Override
  long scratchLength() {
    return 2L * lanes * padded.length + padded.scratchLength();
  }

  @Override
  long tableLength() {
    return 2L * length + 2L * padded.length + padded.tableLength();
  }

  @Override
  void apply(double[] data, int re, int im, int step, double[] scratch, int at) {
    int point = 2 * lanes;
    int atIm = at + lanes;
    int end = at + padded.length * point;
    kernels.multiply(data, re, im, step, chirp, scratch, at, atIm, point);
    Arrays.fill(scratch, at + length * point, end, 0);
    padded.apply(scratch, at, atIm, point, scratch, end);
    kernels.multiply(scratch, at, atIm, point, response, scratch, at, atIm, point);
    padded.apply(scratch, atIm, at, point, scratch, end);
    kernels.multiply(scratch, at, atIm, point, chirp, data, re, im, step);
  }
}
