package io.github.cohtrack.internal.fft.kernel;

/**
 * The passes of a forward, decimation-in-time FFT, on {@link #width} transforms side by side. Each
 * pass has a radix of 2, 3, 4, 5, 8 or 10, and the first may also have 16.
 *
 * <p>In a <i>strided</i> array, point n has its real parts from {@code re + n * step} on and its
 * imaginary parts from {@code im + n * step} on. A <i>work area</i> holds short spectra as columns:
 * point k of spectrum j has its real parts from {@code at + k * pitch + 2 * j * width()} on, and
 * its imaginary parts straight after. Tables of complex factors hold real and imaginary parts in
 * turn.
 */
public interface FftKernels {
  /**
   * The vectors in a row of the area that {@link #first} fills: 10 points, and a gap that spreads
   * rows over the cache. As a constant, it lets C2 drop that side's bounds checks.
   */
  int FIRST_PITCH = 21;

  /** The number of transforms that each call works on. */
  int width();

  /**
   * For each j below {@code count}, transforms the strided points j, j + count, j + 2·count, … into
   * column j of a work area whose pitch is {@code FIRST_PITCH * width()}.
   */
  void first(int radix, double[] data, int re, int im, int step, int count, double[] work, int at);

  /**
   * Joins the {@code radix} columns of a work area with {@code count} rows into one strided
   * spectrum.
   *
   * @param twiddles for each row, the factors of all columns but the first
   */
  void join(
      int radix,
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

  /** Multiplies each strided point by its factor and, lane by lane, by that point of a table. */
  void twist(
      double[] data,
      int re,
      int im,
      int step,
      double[] factors,
      double[] table,
      int tableRe,
      int tableIm);
}
