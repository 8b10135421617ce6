package io.github.cohtrack.internal.simd;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainElementaryKernels implements ElementaryKernels {
  // Beyond these arguments, the power of two nearest to the result is not a normal number. The
  // vector twin gives 0 or infinity there, so this one does too.
  private static final double EXP_LOWEST = (Double.MIN_EXPONENT - 0.5) * Math.log(2);
  private static final double EXP_HIGHEST = (Double.MAX_EXPONENT + 0.5) * Math.log(2);

  @Override
  public void log(double[] values, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      double x = values[i];
      values[i] = x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE ? Math.log(x) : Double.NaN;
    }
  }

  @Override
  public void exp(double[] values, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      double x = values[i];
      values[i] = x < EXP_LOWEST ? 0 : x > EXP_HIGHEST ? Double.POSITIVE_INFINITY : Math.exp(x);
    }
  }
}
