package io.github.cohtrack.internal.simd;

/**
 * Elementary functions of whole arrays, in place, within a few units of the last place. A value's
 * result does not depend on where in the array it stands.
 */
public interface ElementaryKernels {
  /**
   * Takes natural logarithms. The result is NaN unless the value is positive, finite and normal.
   */
  void log(double[] values, int offset, int count);

  /**
   * Takes exponentials. The result is 0 below about -708.7, infinite above 709.4, and NaN for NaN.
   */
  void exp(double[] values, int offset, int count);
}
