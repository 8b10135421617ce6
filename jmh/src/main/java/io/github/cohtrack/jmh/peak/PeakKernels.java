package io.github.cohtrack.jmh.peak;

import io.github.cohtrack.internal.simd.Kernels;

/**
 * Does nothing but multiply-adds in registers, which no real kernel can beat. It runs at the same
 * vector width as the library's kernels.
 */
public interface PeakKernels {
  /** The number of independent sums in each lane, which is enough to keep every FMA unit busy. */
  int CHAINS = 12;

  /** Returns the vector version if the library's kernels use SIMD here, or else the scalar one. */
  static PeakKernels forThisJvm() {
    return Kernels.choice().simd() ? Kernels.vector(PeakKernels.class) : new ScalarPeakKernels();
  }

  /**
   * Adds factor·factor to each of {@code sums}, {@code rounds} times over. The number of sums must
   * be a multiple of 8·{@link #CHAINS}.
   */
  void multiplyAdd(double[] sums, double factor, int rounds);
}
