package io.github.cohtrack.significance;

import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A complex series, and the definitions as plain loops over it. NaN terms are left out of means.
 */
public final class Plain {
  public final double[] re;
  public final double[] im;

  Plain(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** Narrow-band noise that turns by a radian a step. */
  public static Plain noise(int length, double memory, long seed) {
    double[] re = Noise.white(length, 2 * seed);
    double[] im = Noise.white(length, 2 * seed + 1);
    for (int n = 1; n < length; n++) {
      re[n] += memory * (Math.cos(1) * re[n - 1] - Math.sin(1) * im[n - 1]);
      im[n] += memory * (Math.sin(1) * re[n - 1] + Math.cos(1) * im[n - 1]);
    }
    return new Plain(re, im);
  }

  public Plain withGap(int from, int to) {
    double[] gapped = re.clone();
    Arrays.fill(gapped, from, to, Double.NaN);
    return new Plain(gapped, im);
  }

  Plain times(double factor) {
    return new Plain(
        Arrays.stream(re).map(value -> value * factor).toArray(),
        Arrays.stream(im).map(value -> value * factor).toArray());
  }

  ComplexSeries series() {
    return ComplexSeries.of(re, im);
  }

  double[] at(int n) {
    return n < 0 || n >= re.length
        ? new double[] {Double.NaN, Double.NaN}
        : new double[] {re[n], im[n]};
  }

  static double[] timesConjugate(double[] a, double[] b) {
    return new double[] {a[0] * b[0] + a[1] * b[1], a[1] * b[0] - a[0] * b[1]};
  }

  private double[] v(int a, int n) {
    return timesConjugate(at(n + a), at(n));
  }

  double[] m(int a) {
    return mean(n -> v(a, n));
  }

  double[] g(int a, int b, int p) {
    return mean(n -> timesConjugate(v(a, n), v(b, n + p)));
  }

  private double[] mean(IntFunction<double[]> term) {
    double[] sum = new double[2];
    int count = 0;
    for (int n = 0; n < re.length; n++) {
      double[] value = term.apply(n);
      if (!Double.isNaN(value[0])) {
        sum[0] += value[0];
        sum[1] += value[1];
        count++;
      }
    }
    return new double[] {sum[0] / count, sum[1] / count};
  }

  public double[] magnitudes(Plain y, int window) {
    double[] magnitudes = new double[re.length - window + 1];
    for (int t = 0; t < magnitudes.length; t++) {
      double[] sum = new double[2];
      for (int n = t; n < t + window; n++) {
        double[] product = timesConjugate(at(n), y.at(n));
        sum[0] += product[0];
        sum[1] += product[1];
      }
      magnitudes[t] = Math.hypot(sum[0], sum[1]) / window;
    }
    return magnitudes;
  }

  /** Shifted circularly, with the part that wraps turned so that the phase runs on. */
  public Plain shifted(int shift) {
    int length = re.length;
    double[] next = timesConjugate(m(1), timesConjugate(at(0), at(length - 1)));
    double size = Math.hypot(next[0], next[1]);
    double[] back = {next[0] / size, -next[1] / size};
    Plain shifted = new Plain(new double[length], new double[length]);
    for (int n = 0; n < length; n++) {
      double[] value =
          n + shift < length ? at(n + shift) : timesConjugate(at(n + shift - length), back);
      shifted.re[n] = value[0];
      shifted.im[n] = value[1];
    }
    return shifted;
  }

  /** C, x2 and xi. */
  double[] moments(Plain y, int window, int maxLag) {
    int windows = re.length - window + 1;
    double[][] u = new double[window][];
    Arrays.setAll(u, a -> timesConjugate(m(a), y.m(a)));
    double c = window * u[0][0];
    double x2 = 0;
    double xi = 0;
    for (int a = 1; a < window; a++) {
      c += 2 * (window - a) * u[a][0];
      for (int b = 1; b < window; b++) {
        for (int p = -maxLag; p <= maxLag; p++) {
          double omega = 0;
          for (int n = 0; n < re.length; n++) {
            omega += holding(n, a, window, windows) * holding(n + p, b, window, windows);
          }
          if (omega > 0) {
            double d = timesConjugate(g(a, b, p), y.g(a, b, p))[0] - timesConjugate(u[a], u[b])[0];
            x2 += Math.max(0, window - (Math.max(a, p + b) - Math.min(0, p))) * d;
            xi += omega * d;
          }
        }
      }
    }
    return new double[] {c, 2 * x2 / (c * c), 2 * xi / (c * c * windows * windows)};
  }

  /** How many windows hold both n and n + lag. */
  private static int holding(int n, int lag, int window, int windows) {
    return Math.max(0, Math.min(n, windows - 1) - Math.max(0, n + lag - window + 1) + 1);
  }
}
