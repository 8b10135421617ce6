package io.github.cohtrack.internal.simd;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainRowKernels implements RowKernels {
  @Override
  public double sum(double[] row, int at, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += row[at + i];
    }
    return sum;
  }

  @Override
  public void moveToward(
      double[] from,
      int fromAt,
      double[] to,
      int toAt,
      double weight,
      double[] out,
      int outAt,
      int count) {
    for (int i = 0; i < count; i++) {
      out[outAt + i] = from[fromAt + i] + weight * (to[toAt + i] - from[fromAt + i]);
    }
  }
}
