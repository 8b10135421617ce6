package io.github.cohtrack.internal.spectrum.kernel;

/**
 * One scalar Kalman filter for each frequency, stepped a row at a time. The maps x (log power), p
 * (its variance) and q (process noise) share their indices. No FMA is used, so the twins agree to
 * the bit, and a value does not depend on where a row is cut.
 */
public interface SpectrumKernels {
  /**
   * The forward step from the row at {@code before} to the one at {@code at}, which may be the
   * same. The measurement is {@code z[zAt + i] + offset[column + i]}, with variance {@code r[column
   * + i]}.
   */
  void filter(
      double[] z,
      int zAt,
      double[] offset,
      double[] r,
      int column,
      double alpha,
      double[] x,
      double[] p,
      double[] q,
      int before,
      int at,
      int count);

  /**
   * The backward step for the row at {@code at}, whose successor's process noise is at {@code
   * next}. It reads the successor's smoothed values from {@code smoothX} and {@code smoothP} at
   * {@code later}, and writes this row's at {@code out}.
   */
  void smooth(
      double[] x,
      double[] p,
      double[] q,
      int at,
      int next,
      double[] smoothX,
      double[] smoothP,
      int later,
      int out,
      int count);

  /** Adds a row to two sums, with the weights 1 - share and share. */
  void shareOut(double[] row, int at, double share, double[] early, double[] late, int count);

  /** Multiplies a row by factors that lie this share of the way from one set to another. */
  void scale(double[] row, int at, double share, double[] early, double[] late, int count);
}
