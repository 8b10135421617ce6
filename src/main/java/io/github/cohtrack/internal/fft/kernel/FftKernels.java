package io.github.cohtrack.internal.fft.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/**
 * The passes of a forward, decimation-in-time FFT, on {@link #width} transforms side by side. Each
 * pass has a radix of 2, 3, 4, 5, 8 or 10, and the first may also have 16. The passes themselves
 * are generated; see tools/README.md.
 *
 * <p>In a <i>strided</i> array, point n has its real parts from {@code re + n * step} on and its
 * imaginary parts from {@code im + n * step} on. A <i>work area</i> holds short spectra as columns:
 * point k of spectrum j has its real parts from {@code at + k * pitch + 2 * j * width()} on, and
 * its imaginary parts straight after. Tables of complex factors hold real and imaginary parts in
 * turn.
 */
public interface FftKernels {

  /** The number of transforms that each call works on. */
  int width();

  /**
   * For each j below {@code count}, transforms the strided points j, j + count, j + 2·count, … into
   * column j of a work area whose pitch is {@code WorkArea.FIRST_PITCH * width()}.
   */
  void first(
      @Kernels.Variant int radix,
      double[] data,
      int re,
      int im,
      int step,
      int count,
      double[] work,
      int at);

  /**
   * Joins the {@code radix} columns of a work area with {@code count} rows into one strided
   * spectrum.
   *
   * @param twiddles for each row, the roots of unity by which all columns but the first are
   *     multiplied before they are joined
   */
  void join(
      @Kernels.Variant int radix,
      double[] work,
      int at,
      int pitch,
      int count,
      double[] twiddles,
      double[] out,
      int re,
      int im,
      int step);

  /** Multiplies each strided point by its factor, into {@code out}, which may be the same place. */
  void multiply(
      double[] data,
      int re,
      int im,
      int step,
      double[] factors,
      double[] out,
      int outRe,
      int outIm,
      int outStep);

  /**
   * Multiplies each strided point, in place, by two complex numbers: its factor, which all lanes
   * share, and the same point of a strided table, which has a value for each lane.
   */
  void multiplyWithTable(
      double[] data,
      int re,
      int im,
      int step,
      double[] factors,
      double[] table,
      int tableRe,
      int tableIm);
}
