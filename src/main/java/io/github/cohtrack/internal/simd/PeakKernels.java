package io.github.cohtrack.internal.simd;

/**
 * The yardstick that benchmarks hold other kernels against: nothing but multiply-adds in registers.
 * It lives here because no other package may name the Vector API.
 */
public interface PeakKernels {
  /** Independent sums in each lane: enough to keep every unit busy. */
  int CHAINS = 12;

  /**
   * Adds factor·factor to each of {@code sums}, {@code rounds} times over. Their number is a
   * multiple of 8·{@link #CHAINS}.
   */
  void multiplyAdd(double[] sums, double factor, int rounds);
}
