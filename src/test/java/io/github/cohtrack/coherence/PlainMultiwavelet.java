package io.github.cohtrack.coherence;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.wavelet.WaveletFamily;
import java.util.Arrays;

/** The multiwavelet spectra as defined: a full-length inverse FFT for each wavelet and signal. */
final class PlainMultiwavelet {
  private PlainMultiwavelet() {}

  /**
   * Sxx, Syy and the real and imaginary parts of Sxy at each sample, for one frequency in cycles a
   * sample. The signals are padded with zeros to {@code points}.
   */
  static double[][] spectra(
      WaveletFamily family, int points, double[] x, double[] y, double frequency) {
    double[][] responses = new double[points / 2][family.size()];
    for (int bin = 1; bin < responses.length; bin++) {
      family.respond(bin / (points * frequency), responses[bin]);
    }
    double[][] sums = new double[4][x.length];
    for (int order = 0; order < family.size(); order++) {
      double[] wx = transform(x, responses, order);
      double[] wy = transform(y, responses, order);
      for (int n = 0; n < x.length; n++) {
        sums[0][n] += wx[2 * n] * wx[2 * n] + wx[2 * n + 1] * wx[2 * n + 1];
        sums[1][n] += wy[2 * n] * wy[2 * n] + wy[2 * n + 1] * wy[2 * n + 1];
        sums[2][n] += wx[2 * n] * wy[2 * n] + wx[2 * n + 1] * wy[2 * n + 1];
        sums[3][n] += wx[2 * n + 1] * wy[2 * n] - wx[2 * n] * wy[2 * n + 1];
      }
    }
    return sums;
  }

  private static double[] transform(double[] samples, double[][] responses, int order) {
    FftPlan plan = FftBackend.standard().plan(2 * responses.length, 1);
    double[] scratch = new double[plan.scratchLength()];
    double[] data = new double[2 * plan.length()];
    double mean = Arrays.stream(samples).sum() / samples.length;
    for (int n = 0; n < samples.length; n++) {
      data[2 * n] = (samples[n] - mean) / plan.length();
    }
    plan.forward(data, 0, scratch);
    Arrays.setAll(data, i -> i < plan.length() ? data[i] * responses[i / 2][order] : 0);
    plan.inverse(data, 0, scratch);
    return data;
  }
}
