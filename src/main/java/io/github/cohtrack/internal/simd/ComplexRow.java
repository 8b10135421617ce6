package io.github.cohtrack.internal.simd;

/** Complex values with their real and imaginary parts in separate arrays. */
public final class ComplexRow {
  // Public, because C2 may not inline even an accessor into a large vector kernel.
  public final double[] re;
  public final double[] im;

  public ComplexRow(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** Zeros, with room for {@code length} values from {@link Kernels#PAD} on. */
  public static ComplexRow padded(int length) {
    return new ComplexRow(Kernels.padded(length), Kernels.padded(length));
  }

  /** Zeros, with room for {@code count} values from index 0 on, and a vector after the last. */
  public static ComplexRow withVectorRoom(int count) {
    return new ComplexRow(new double[count + Kernels.LANES], new double[count + Kernels.LANES]);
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

  /** The values exp(2πi·(first + i)·turns/period), for i below {@code count}. */
  public static ComplexRow phasors(int first, int count, long turns, int period) {
    ComplexRow phasors = withVectorRoom(count);
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * ((first + i) * turns % period) / period;
      phasors.re[i] = Math.cos(angle);
      phasors.im[i] = Math.sin(angle);
    }
    return phasors;
  }

  /** Multiplies the first {@code count} values by these factors. C2 vectorises the loop. */
  public void multiply(ComplexRow factors, int count) {
    for (int i = 0; i < count; i++) {
      double real = re[i];
      double imaginary = im[i];
      double cos = factors.re[i];
      double sin = factors.im[i];
      re[i] = real * cos - imaginary * sin;
      im[i] = real * sin + imaginary * cos;
    }
  }
}
