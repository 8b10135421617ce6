package io.github.cohtrack.jmh.peak;

final class ScalarPeakKernels implements PeakKernels {
  @Override
  public void multiplyAdd(double[] sums, double factor, int rounds) {
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += factor * factor;
      }
    }
  }
}
