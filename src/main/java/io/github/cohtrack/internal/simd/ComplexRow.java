package io.github.cohtrack.internal.simd;

/** Complex values with their real and imaginary parts in separate arrays. */
public final class ComplexRow {
  final double[] re;
  final double[] im;

  public ComplexRow(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** Zeros, with room for {@code length} values from {@link Kernels#PAD} on. */
  public static ComplexRow padded(int length) {
    return new ComplexRow(Kernels.padded(length), Kernels.padded(length));
  }

  public double[] re() {
    return re;
  }

  public double[] im() {
    return im;
  }

  public void copyTo(int from, ComplexRow target, int at, int count) {
    System.arraycopy(re, from, target.re, at, count);
    System.arraycopy(im, from, target.im, at, count);
  }
}
