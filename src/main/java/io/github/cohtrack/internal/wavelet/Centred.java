package io.github.cohtrack.internal.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A copy of a signal that is ready for convolution: the mean removed, missing samples bridged by
 * straight lines, and scaled by a power of two so that products neither overflow nor underflow.
 */
public final class Centred {
  private final double[] samples;
  private final double unit;
  private final List<Stretch> missing;

  private Centred(double[] samples, double unit, List<Stretch> missing) {
    this.samples = samples;
    this.unit = unit;
    this.missing = missing;
  }

  /** Samples that are not finite count as missing. */
  public static Centred of(double[] raw) {
    List<Stretch> missing = new ArrayList<>();
    double largest = Double.MIN_NORMAL;
    for (int n = 0; n < raw.length; n++) {
      double size = Math.abs(raw[n]);
      if (!(size <= largest)) {
        if (Double.isFinite(size)) {
          largest = size;
        } else {
          Stretch gap = missingFrom(raw, n);
          missing.add(gap);
          n = gap.to() - 1;
        }
      }
    }
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    double shrink = 1 / unit;
    double[] samples = new double[raw.length];
    for (int n = 0; n < raw.length; n++) {
      samples[n] = raw[n] * shrink;
    }
    for (Stretch gap : missing) {
      Arrays.fill(samples, gap.from(), gap.to(), 0);
    }
    double mean = sum(samples) / Math.max(1, raw.length - Stretch.total(missing));
    for (int n = 0; n < samples.length; n++) {
      samples[n] -= mean;
    }
    missing.forEach(gap -> bridge(samples, gap));
    return new Centred(samples, unit, missing);
  }

  private static Stretch missingFrom(double[] raw, int from) {
    int to = from + 1;
    while (to < raw.length && !Double.isFinite(raw[to])) {
      to++;
    }
    return new Stretch(from, to);
  }

  /** Four sums, because one would wait for each addition in turn. */
  private static double sum(double[] values) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int n = 0;
    for (; n < values.length - 3; n += 4) {
      a += values[n];
      b += values[n + 1];
      c += values[n + 2];
      d += values[n + 3];
    }
    for (; n < values.length; n++) {
      a += values[n];
    }
    return (a + b) + (c + d);
  }

  /** A constant filling would be a pulse in a drifting signal, and would ring beyond the gap. */
  private static void bridge(double[] samples, Stretch gap) {
    double before = gap.from() > 0 ? samples[gap.from() - 1] : 0;
    double after = gap.to() < samples.length ? samples[gap.to()] : 0;
    for (int n = gap.from(); n < gap.to(); n++) {
      samples[n] = before + (after - before) * (n - gap.from() + 1) / (gap.length() + 1.0);
    }
  }

  /** What a sample of 1 stands for in the signal's own unit. */
  double unit() {
    return unit;
  }

  /** The runs of missing samples, in order. */
  List<Stretch> missing() {
    return missing;
  }

  double[] samples() {
    return samples;
  }

  /** Copies {@code count} samples from {@code from} on, with zeros beyond both ends. */
  void copy(long from, int count, double[] target, int offset) {
    int before = (int) Math.min(count, Math.max(0, -from));
    int inside = (int) Math.max(0, Math.min(count, samples.length - from) - before);
    Arrays.fill(target, offset, offset + before, 0);
    if (inside > 0) {
      System.arraycopy(samples, (int) (from + before), target, offset + before, inside);
    }
    Arrays.fill(target, offset + before + inside, offset + count, 0);
  }
}
