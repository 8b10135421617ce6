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

  /** {@link #evenness} compares the step at each end with this many steps next to it. */
  int STEPS_NEAR_AN_END = 7;

  /**
   * Finds each lane's level, and its energy about that. A level is two rows, which are subtracted
   * one after the other so that a large offset stays out of the rounding: the first sample, and the
   * mean of what is left.
   */
  void findLevel(double[] rows, int length, double[] level, double[] energy);

  /**
   * Subtracts the level and takes absolute values. Leaves each lane's energy about its first value
   * in {@code energy}.
   */
  void rectify(double[] rows, int length, double[] level, double[] energy);

  /**
   * Subtracts the level and the least-squares slope, and leaves the remaining energy in {@code
   * energy}.
   */
  void removeLine(double[] rows, int length, double[] level, double[] energy);

  /** Fills the FFT batch at {@code offset} with (rows - level) × (real + i·imaginary). */
  void taper(
      double[] rows,
      double[] level,
      double[] real,
      double[] imaginary,
      double[] spectra,
      int offset);

  /**
   * Writes 1 for each lane that moves evenly, and -1 for the others. Evenly means that it changes
   * at both ends and after every {@code spacing}-th row, and the step at each end is at most {@code
   * jump} times the largest nearby. A lane that holds a NaN may get either.
   */
  void evenness(double[] rows, int length, int spacing, double jump, double[] out);

  /**
   * Writes the sum over tapers of |X|², one row for each of {@code bins} bins from {@code
   * firstBin}. It is never quite 0, so that it has a logarithm.
   */
  void power(double[] spectra, int length, int pairs, int firstBin, int bins, double[] out);

  /** Writes the sum over tapers of X·conj(Y), one row for each bin from 1 to {@code bins}. */
  void cross(double[] x, double[] y, int length, int pairs, int bins, double[] re, double[] im);

  /**
   * Writes z = atanh|R| in {@code bins} rows from {@code out[outAt]} on. They pair the bins of x
   * from {@code xBin} on with those of y from {@code yBin} on.
   */
  void fisherZ(
      double[] x,
      int xBin,
      double[] y,
      int yBin,
      int length,
      int pairs,
      int bins,
      double[] out,
      int outAt);
}
