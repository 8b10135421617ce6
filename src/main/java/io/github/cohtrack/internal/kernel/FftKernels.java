package io.github.cohtrack.internal.kernel;

/**
 * The passes of a forward, decimation-in-time FFT, on {@link #width} transforms side by side.
 *
 * <p>In a <i>strided</i> array, point n has its real parts from {@code re + n * step} on and its
 * imaginary parts from {@code im + n * step} on. A <i>packed</i> array is a strided one with {@code
 * re = at}, {@code im = at + width()} and {@code step = 2 * width()}. Tables of complex factors
 * hold real and imaginary parts in turn.
 */
public interface FftKernels {
  /** The doubles in a row of a work area: 8 points, and a gap that spreads rows over the cache. */
  static int pitch(int width) {
    return 17 * width;
  }

  /** The number of transforms that each call works on. */
  int width();

  /**
   * For each b, transforms the {@code radix} strided points that begin at point {@code starts[b]}
   * and lie {@code leg} doubles apart, into the packed points from {@code b * radix} on.
   *
   * @param radix 2, 3, 4, 5, 8 or 16
   */
  void first(int radix, double[] data, int re, int im, int step, int count, double[] work, int at);

  /**
   * Joins {@code radix} packed spectra of {@code count} points, {@code leg} doubles apart, into one
   * strided spectrum, which may take exactly their place.
   *
   * @param radix 2, 3, 4, 5 or 8
   * @param twiddles for each point, the factors of all spectra but the first
   */
  void join(
      int radix,
      double[] work,
      int at,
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
