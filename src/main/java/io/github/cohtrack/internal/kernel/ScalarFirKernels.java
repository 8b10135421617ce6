package io.github.cohtrack.internal.kernel;

final class ScalarFirKernels implements FirKernels {
  @Override
  public double dot(double[] taps, double[] samples, int from, double level) {
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k < taps.length - 1; k += 2) {
      even += taps[k] * (samples[from + k] - level);
      odd += taps[k + 1] * (samples[from + k + 1] - level);
    }
    return even + odd + (k < taps.length ? taps[k] * (samples[from + k] - level) : 0);
  }
}
