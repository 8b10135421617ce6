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

  /**
   * Doubles in a row of a block: the lanes' real parts, imaginary parts, and squared magnitudes.
   */
  int ROW = 3 * GROUP;

  /** The length of the array of totals. */
  int TOTALS = 4 * GROUP;

  /**
   * A complex series.
   *
   * @param scale at each value, 1 over the sum of squared magnitudes in the window that ends there;
   *     it is always finite
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier, never compared.
  record Series(double[] re, double[] im, double[] scale) {}

  /**
   * Begins a block, in which the first {@code count} windows end at the places {@code ends}. Those
   * ascend, and cut the block into parts. Place 0 is {@code xAt} in x, and the row that starts at
   * {@code yAt} in y. A row of y holds one value of each lane.
   *
   * @param block a row for each part and one of zeros, from {@link Kernels#PAD} on. On entry, row i
   *     holds the sum of the block before from its part i on. On exit it holds the sum of this
   *     block's part i, and the squared magnitude of window i.
   */
  void sumParts(Series x, int xAt, Series y, int yAt, int[] ends, int count, double[] block);

  /** Does what {@link #sumParts} does, but faster, where each part is a single value. */
  void sumValues(Series x, int xAt, Series y, int yAt, int count, double[] block);

  /**
   * Ends a block: adds its windows to the totals, and sums its parts from the end for the next one.
   *
   * @param totals for each lane, the sum, then the sum of squares, then the number of the
   *     magnitudes that are not NaN, and then the sum of their coherences; added to
   */
  void addToTotals(
      double[] xScale,
      int xAt,
      double[] yScale,
      int yAt,
      int[] ends,
      int count,
      double[] block,
      double[] totals);

  /**
   * Writes each lane's magnitude and coherence from index {@code at} on, for one window of the
   * block that was just taken.
   *
   * @param xScale that of x where the window ends
   * @param yAt the start of the row of y where it ends
   */
  void pick(
      double[] block,
      int window,
      double xScale,
      double[] yScale,
      int yAt,
      double[] magnitudes,
      double[] coherences,
      int at);

  /** Divides {@code count} complex values by their magnitudes. Zero becomes NaN. */
  void toPhasors(double[] re, double[] im, int from, int count);
}
