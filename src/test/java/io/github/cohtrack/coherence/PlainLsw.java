package io.github.cohtrack.coherence;

import io.github.cohtrack.wavelet.DiscreteWavelet;

/** The paper's estimator in its own order, by direct sums, to test the fast code. */
final class PlainLsw {
  private PlainLsw() {}

  /** The smoothed raw cross-periodogram at one time, for each level. */
  static double[] smoothedPeriodogram(
      double[] x, double[] y, DiscreteWavelet wavelet, int levels, int half, int time) {
    double[] means = new double[levels];
    double[] scaling = {1};
    for (int j = 0; j < levels; j++) {
      double[] shape = convolve(scaling, wavelet.waveletFilter(), 1 << j);
      scaling = convolve(scaling, wavelet.scalingFilter(), 1 << j);
      for (int m = -half; m <= half; m++) {
        int at = reflect(time + m, x.length);
        means[j] += coefficient(x, shape, at) * coefficient(y, shape, at) / (2 * half + 1);
      }
    }
    return means;
  }

  private static double coefficient(double[] samples, double[] shape, int time) {
    double centre = 0;
    for (int k = 0; k < shape.length; k++) {
      centre += k * shape[k] * shape[k];
    }
    int first = time - (int) Math.round(centre + 1e-3);
    double sum = 0;
    for (int k = 0; k < shape.length; k++) {
      sum += shape[k] * samples[reflect(first + k, samples.length)];
    }
    return sum;
  }

  private static int reflect(int index, int length) {
    return index < 0
        ? reflect(-index, length)
        : index >= length ? reflect(2 * (length - 1) - index, length) : index;
  }

  private static double[] convolve(double[] a, double[] filter, int spacing) {
    double[] out = new double[a.length + spacing * (filter.length - 1)];
    for (int n = 0; n < out.length; n++) {
      for (int k = 0; k < filter.length; k++) {
        int i = n - k * spacing;
        out[n] += i >= 0 && i < a.length ? filter[k] * a[i] : 0;
      }
    }
    return out;
  }
}
