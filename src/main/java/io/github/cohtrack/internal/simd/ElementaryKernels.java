package io.github.cohtrack.internal.simd;

/**
 * Elementary functions of whole arrays, in place, within a few units of the last place. A value's
 * result does not depend on where in the array it stands.
 */
public interface ElementaryKernels {
  /** The natural logarithm. NaN for all but positive, finite, normal numbers. */
  void log(double[] values, int offset, int count);

  /** The exponential. 0 below about -708.7, infinite above 709.4, and NaN for NaN. */
  void exp(double[] values, int offset, int count);
}
