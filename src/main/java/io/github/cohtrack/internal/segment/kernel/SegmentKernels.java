package io.github.cohtrack.internal.segment.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/**
 * Loops over a block of {@link Kernels#LANES} segments, one to a lane. Arrays start at {@link
 * Kernels#PAD}; a row is one value for each lane. *
 *
 * <p>"Spectra" are {@code pairs} FFT batches, one after another. Each transform Z carries two
 * tapered copies of a segment, A + iB, of which B may be 0. The products need not separate them,
 * since at bin j, with m the mirror bin, Ax·conj(Ay) + Bx·conj(By) = (Zx(j)·conj(Zy(j)) +
 * conj(Zx(m))·Zy(m)) / 2.
 */
public interface SegmentKernels {
  /** |R| is capped here, so that z stays finite (near 15.3) for identical signals. */
  double HIGHEST_COHERENCY = 1 - 1e-13;

  /** Subtracts each lane's mean. Leaves each lane's remaining energy in {@code energy[lane]}. */
  void removeMean(double[] rows, int length, double[] energy);

  /** Takes absolute values. Leaves each lane's energy about its first value in {@code energy}. */
  void rectify(double[] rows, int length, double[] energy);

  /**
   * Subtracts each lane's least-squares slope, and leaves the remaining energy in {@code energy}.
   * The lane's mean must be zero.
   */
  void removeSlope(double[] rows, int length, double[] energy);

  /** Fills the FFT batch at {@code offset} with rows × (real + i·imaginary). */
  void taper(double[] rows, double[] real, double[] imaginary, double[] spectra, int offset);

  /**
   * Writes the sum over tapers of |X|², one row for each of {@code bins} bins from {@code
   * firstBin}. It is never quite 0, so that it has a logarithm.
   */
  void power(double[] spectra, int length, int pairs, int firstBin, int bins, double[] out);

  /** Writes the sum over tapers of X·conj(Y), one row for each bin from 1 to {@code bins}. */
  void cross(double[] x, double[] y, int length, int pairs, int bins, double[] re, double[] im);

  /** Writes ln((1 + |R|)/(1 - |R|)), which is 2z, one row for each bin from 1 to {@code bins}. */
  void logOdds(double[] x, double[] y, int length, int pairs, int bins, double[] out);
}
