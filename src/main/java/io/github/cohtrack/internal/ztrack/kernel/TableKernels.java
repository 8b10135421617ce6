package io.github.cohtrack.internal.ztrack.kernel;

/** Looks rows of values up in a table of cubic pieces. */
public interface TableKernels {
  /** The most pieces that a table may have. */
  int MOST_PIECES = 1 << 18;

  /**
   * For each value, takes position = (value - origin)·scale + 1/2, and evaluates the piece nearest
   * to it at the position's distance from that piece. NaN stays NaN. The output may be the input.
   *
   * @param pieces four coefficients for each, lowest power first; the first and last are constant
   */
  void lookUp(
      double[] pieces,
      double origin,
      double scale,
      double[] row,
      int at,
      double[] out,
      int outAt,
      int count);
}
