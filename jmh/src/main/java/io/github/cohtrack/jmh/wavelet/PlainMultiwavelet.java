package io.github.cohtrack.jmh.wavelet;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.wavelet.WaveletFamily;
import java.util.Arrays;

/**
 * Multiwavelet coherence the way Halliday et al. (2018) compute it: one full-length inverse FFT for
 * each wavelet, scale and signal. It is the baseline of the timings. The responses are cut at
 * Nyquist, not rolled off.
 */
final class PlainMultiwavelet {
  private final WaveletFamily family;
  private final FftPlan plan;

  /** FFTs of {@code fftLength} points, which is the signals' length plus any zeros after them. */
  PlainMultiwavelet(WaveletFamily family, int fftLength, FftBackend fft) {
    this.family = family;
    plan = fft.plan(fftLength, 1);
  }

  /**
   * For each frequency in cycles a sample, four series with a value for each sample: Sxx, Syy, and
   * the real and imaginary parts of Sxy.
   */
  private double[][][] spectra(double[] x, double[] y, double[] frequencies) {
    double[] scratch = new double[plan.scratchLength()];
    double[] spectrumX = spectrum(x, scratch);
    double[] spectrumY = spectrum(y, scratch);
    double[][] responses = new double[family.size()][plan.length() / 2];
    double[] wx = new double[spectrumX.length];
    double[] wy = new double[spectrumX.length];
    double[][][] spectra = new double[frequencies.length][4][x.length];
    for (int row = 0; row < frequencies.length; row++) {
      int bins = tabulate(frequencies[row], responses);
      double[][] sums = spectra[row];
      for (double[] response : responses) {
        convolve(spectrumX, response, bins, wx, scratch);
        convolve(spectrumY, response, bins, wy, scratch);
        for (int n = 0; n < x.length; n++) {
          sums[0][n] += wx[2 * n] * wx[2 * n] + wx[2 * n + 1] * wx[2 * n + 1];
          sums[1][n] += wy[2 * n] * wy[2 * n] + wy[2 * n + 1] * wy[2 * n + 1];
          sums[2][n] += wx[2 * n] * wy[2 * n] + wx[2 * n + 1] * wy[2 * n + 1];
          sums[3][n] += wx[2 * n + 1] * wy[2 * n] - wx[2 * n] * wy[2 * n + 1];
        }
      }
    }
    return spectra;
  }

  /** For each frequency in cycles a sample, the coherence at each sample. */
  double[][] coherence(double[] x, double[] y, double[] frequencies) {
    double[][][] spectra = spectra(x, y, frequencies);
    double[][] coherence = new double[frequencies.length][x.length];
    for (int row = 0; row < frequencies.length; row++) {
      double[][] s = spectra[row];
      for (int n = 0; n < x.length; n++) {
        coherence[row][n] = (s[2][n] * s[2][n] + s[3][n] * s[3][n]) / (s[0][n] * s[1][n]);
      }
    }
    return coherence;
  }

  private double[] spectrum(double[] samples, double[] scratch) {
    double mean = Arrays.stream(samples).sum() / samples.length;
    double[] spectrum = new double[2 * plan.length()];
    for (int n = 0; n < samples.length; n++) {
      spectrum[2 * n] = (samples[n] - mean) / plan.length();
    }
    plan.forward(spectrum, 0, scratch);
    return spectrum;
  }

  /** Returns the number of bins, which stop at twice the negligible ratio, or at Nyquist. */
  private int tabulate(double frequency, double[][] responses) {
    double highest = Math.min(0.5, 2 * frequency * family.extent().highRatio());
    int bins = (int) (highest * plan.length());
    double[] values = new double[responses.length];
    for (int bin = 1; bin < bins; bin++) {
      family.respond(bin / (plan.length() * frequency), values);
      for (int order = 0; order < values.length; order++) {
        responses[order][bin] = values[order];
      }
    }
    return bins;
  }

  private void convolve(
      double[] spectrum, double[] response, int bins, double[] coefficients, double[] scratch) {
    for (int bin = 0; bin < bins; bin++) {
      coefficients[2 * bin] = spectrum[2 * bin] * response[bin];
      coefficients[2 * bin + 1] = spectrum[2 * bin + 1] * response[bin];
    }
    Arrays.fill(coefficients, 2 * bins, coefficients.length, 0);
    plan.inverse(coefficients, 0, scratch);
  }
}
