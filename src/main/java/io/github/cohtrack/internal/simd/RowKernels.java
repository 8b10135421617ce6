package io.github.cohtrack.internal.simd;

/**
 * The arithmetic of the Kalman trackers on a row, which holds one segment's value at each
 * frequency.
 */
public interface RowKernels {
  double sum(double[] row, int at, int count);

  /** Sets out = from + weight·(to - from). The output may be either input, at the same index. */
  void moveToward(
      double[] from,
      int fromAt,
      double[] to,
      int toAt,
      double weight,
      double[] out,
      int outAt,
      int count);
}
