package io.github.cohtrack.internal.wavelet.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/** Complex values with the real and the imaginary parts in arrays of their own. */
public final class SplitComplex {
  public final double[] re;
  public final double[] im;

  /** Has room for a vector that starts at the last value. */
  public SplitComplex(int count) {
    re = new double[count + Kernels.LANES];
    im = new double[count + Kernels.LANES];
  }

  /** The values exp(2πi·(first + i)·turns/period), for i below {@code count}. */
  public static SplitComplex phasors(int first, int count, long turns, int period) {
    SplitComplex phasors = new SplitComplex(count);
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * ((first + i) * turns % period) / period;
      phasors.re[i] = Math.cos(angle);
      phasors.im[i] = Math.sin(angle);
    }
    return phasors;
  }

  /** Multiplies the first {@code count} values by these factors. C2 vectorises the loop. */
  public void multiply(SplitComplex factors, int count) {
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
