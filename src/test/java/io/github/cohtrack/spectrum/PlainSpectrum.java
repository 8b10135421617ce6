package io.github.cohtrack.spectrum;

import io.github.cohtrack.signal.Slepian;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** The spectral tracker at one frequency, straight from its definition. */
final class PlainSpectrum {
  final double[] x;
  final double[] p;
  final double[] q;
  private final double[] z;
  private final double r;

  PlainSpectrum(double[] samples, double rate, int length, int count, int bin) {
    double[] hann = new double[length];
    Arrays.setAll(
        hann, n -> Math.pow(Math.sin(Math.PI * (n + 0.5) / length), 2) / Math.sqrt(0.375 * length));
    double[][] tapers =
        count == 1 ? new double[][] {hann} : Slepian.tapers(length, (count + 1) / 2.0, count);
    double degrees = bin == 0 || 2 * bin == length ? count / 2.0 : count;
    r = Trigamma.value(degrees);
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    double kept = 1 - meanPower(ones, tapers, bin) / length;
    z = new double[samples.length / length];
    for (int l = 0; l < z.length; l++) {
      double[] segment = Arrays.copyOfRange(samples, l * length, (l + 1) * length);
      double mean = Arrays.stream(segment).average().orElseThrow();
      double power = meanPower(Arrays.stream(segment).map(s -> s - mean).toArray(), tapers, bin);
      z[l] = Math.log(2 * power / kept / rate) + Math.log(degrees) - Digamma.value(degrees);
    }
    x = new double[z.length];
    p = new double[z.length];
    q = new double[z.length];
  }

  void track(double alpha, double startingNoise, boolean causal) {
    x[0] = z[0];
    p[0] = r;
    q[0] = startingNoise;
    for (int l = 1; l < z.length; l++) {
      double error = z[l] - x[l - 1];
      q[l] = alpha * q[l - 1] + (1 - alpha) * Math.max(0, error * error - r - p[l - 1]);
      double gain = (p[l - 1] + q[l]) / (p[l - 1] + q[l] + r);
      x[l] = x[l - 1] + gain * error;
      p[l] = (1 - gain) * (p[l - 1] + q[l]);
    }
    for (int l = z.length - 2; l >= 0 && !causal; l--) {
      double gain = p[l] / (p[l] + q[l + 1]);
      x[l] += gain * (x[l + 1] - x[l]);
      p[l] += gain * gain * (p[l + 1] - p[l] - q[l + 1]);
    }
  }

  private static double meanPower(double[] segment, double[][] tapers, int bin) {
    double power = 0;
    for (double[] taper : tapers) {
      double re = 0;
      double im = 0;
      for (int n = 0; n < segment.length; n++) {
        re += taper[n] * segment[n] * Math.cos(2 * Math.PI * bin * n / segment.length);
        im += taper[n] * segment[n] * Math.sin(2 * Math.PI * bin * n / segment.length);
      }
      power += (re * re + im * im) / tapers.length;
    }
    return power;
  }
}
