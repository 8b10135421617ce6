package io.github.cohtrack.jmh.peak;

/**
 * Does nothing but multiply-adds in registers, which no real kernel can beat. Get its twins from
 * the library's {@code Kernels}, so that it runs at the same vector width as they do.
 */
public interface PeakKernels {
  /** The number of independent sums in each lane, which is enough to keep every FMA unit busy. */
  int CHAINS = 12;

  /**
   * Adds factor·factor to each of {@code sums}, {@code rounds} times over. The number of sums must
   * be a multiple of 8·{@link #CHAINS}.
   */
  void multiplyAdd(double[] sums, double factor, int rounds);
}
