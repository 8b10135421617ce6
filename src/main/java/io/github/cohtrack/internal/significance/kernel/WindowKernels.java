package io.github.cohtrack.internal.significance.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/**
 * Magnitudes of sliding sums of x·conj(y), for {@link #GROUP} series y side by side, one in each
 * lane.
 *
 * <p>The series is cut into blocks of one window. A window is the tail of one block plus the head
 * of the next, so nothing is ever subtracted: a spike or a NaN touches only the windows it is in.
 */
public interface WindowKernels {
  /** The number of lanes in one pass, whatever the vector width. */
  int GROUP = 8;

  /** Doubles for each position of a block: real parts, imaginary parts, magnitudes, coherences. */
  int ROW = 4 * GROUP;

  /** Where a row's magnitudes start. */
  int MAGNITUDES = 2 * GROUP;

  /** Where a row's coherences start. */
  int COHERENCES = 3 * GROUP;

  /** The length of the array of totals. */
  int TOTALS = 4 * GROUP;

  /**
   * A complex series.
   *
   * @param scale at each value, 1 over the sum of squared magnitudes in the window that ends there
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier, never compared.
  record Series(double[] re, double[] im, double[] scale) {}

  /**
   * Takes values {@code from} to {@code from + count - 1}, of which y[n] for lane l is at {@code
   * yAt[n] + firstLane + l}.
   *
   * @param block {@code count + 1} rows from {@link Kernels#PAD} on. On entry, row i holds the sum
   *     of the block before from its position i on (zero after the last position). On exit it holds
   *     that for this block (but for row 0), and the magnitude and coherence of the window that
   *     ends at i.
   * @param totals for each lane, the sum, then the sum of squares, then the number of the
   *     magnitudes that are not NaN, and then the sum of their coherences; added to
   */
  void slide(
      Series first,
      Series second,
      int[] yAt,
      int firstLane,
      int from,
      int count,
      double[] block,
      double[] totals);

  /** Divides {@code count} complex values by their magnitudes. Zero becomes NaN. */
  void toPhasors(double[] re, double[] im, int from, int count);
}
