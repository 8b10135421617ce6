package io.github.cohtrack.internal.simd;

/** The z-tracker's Kalman steps on one segment's row of frequencies. */
public interface RowKernels {
  double sum(double[] row, int at, int count);

  double squaredDistance(double[] a, int aAt, double[] b, int bAt, int count);

  /** out = from + weight·(to - from). The output may be either input, at the same index. */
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
