package io.github.cohtrack.coherence;

import io.github.cohtrack.internal.ztrack.BiasTables;
import io.github.cohtrack.signal.Slepian;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The z-tracker straight from its definition: a DFT for each taper, and textbook recursions. */
final class PlainZTracker {
  final double[][] x;
  final double[] p;
  final double[] q;
  final double[] r;
  final double[] gain;

  /** Filters, with r and q taken from bins {@code from} to {@code to}, counted from 0. */
  PlainZTracker(double[][] z, int tapers, double alpha, int from, int to) {
    BiasTables tables = BiasTables.forTapers(tapers);
    x = new double[z.length][];
    p = new double[z.length];
    q = new double[z.length];
    gain = new double[z.length];
    r =
        Arrays.stream(z)
            .mapToDouble(row -> tables.variance(Arrays.stream(row, from, to).sum() / (to - from)))
            .toArray();
    x[0] = z[0];
    p[0] = tables.nullVariance();
    gain[0] = 1;
    for (int l = 1; l < z.length; l++) {
      double residual = 0;
      for (int f = from; f < to; f++) {
        residual += Math.pow(z[l][f] - x[l - 1][f], 2) / (to - from);
      }
      q[l] = alpha * q[l - 1] + (1 - alpha) * Math.max(0, residual - p[l - 1] - r[l]);
      gain[l] = (p[l - 1] + q[l]) / (p[l - 1] + q[l] + r[l]);
      x[l] = toward(x[l - 1], z[l], gain[l]);
      p[l] = (1 - gain[l]) * (p[l - 1] + q[l]);
    }
  }

  void smooth() {
    for (int l = x.length - 2; l >= 0; l--) {
      double back = p[l] / (p[l] + q[l + 1]);
      x[l] = toward(x[l], x[l + 1], back);
      p[l] += back * back * (p[l + 1] - p[l] - q[l + 1]);
    }
  }

  private static double[] toward(double[] from, double[] to, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(f -> from[f] + share * (to[f] - from[f]))
        .toArray();
  }

  static double[] segment(double[] samples, int l, int length, boolean rectify, boolean detrend) {
    double[] part = Arrays.copyOfRange(samples, l * length, (l + 1) * length);
    double mean = Arrays.stream(part).sum() / length;
    Arrays.setAll(part, n -> rectify ? Math.abs(part[n] - mean) : part[n] - mean);
    if (detrend) {
      double centre = (length - 1) / 2.0;
      double level = Arrays.stream(part).sum() / length;
      double slope =
          IntStream.range(0, length).mapToDouble(n -> part[n] * (n - centre)).sum()
              / IntStream.range(0, length).mapToDouble(n -> Math.pow(n - centre, 2)).sum();
      Arrays.setAll(part, n -> part[n] - level - slope * (n - centre));
    }
    return part;
  }

  static double[] singleSegmentZ(double[] x, double[] y, int count) {
    double[][] tapers = Slepian.tapers(x.length, (count + 1) / 2.0, count);
    double[] z = new double[(x.length - 1) / 2];
    for (int f = 0; f < z.length; f++) {
      double xx = 0;
      double yy = 0;
      double re = 0;
      double im = 0;
      for (double[] taper : tapers) {
        double[] a = dft(x, taper, f + 1);
        double[] b = dft(y, taper, f + 1);
        xx += a[0] * a[0] + a[1] * a[1];
        yy += b[0] * b[0] + b[1] * b[1];
        re += a[0] * b[0] + a[1] * b[1];
        im += a[1] * b[0] - a[0] * b[1];
      }
      double coherency = Math.hypot(re, im) / Math.sqrt(xx * yy);
      z[f] = 0.5 * Math.log((1 + coherency) / (1 - coherency));
    }
    return z;
  }

  private static double[] dft(double[] samples, double[] taper, int bin) {
    double[] sum = new double[2];
    for (int n = 0; n < samples.length; n++) {
      sum[0] += taper[n] * samples[n] * Math.cos(2 * Math.PI * bin * n / samples.length);
      sum[1] -= taper[n] * samples[n] * Math.sin(2 * Math.PI * bin * n / samples.length);
    }
    return sum;
  }
}
