package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.internal.filter.Gaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A signal that is ready for convolution: the mean removed, missing samples bridged by straight
 * lines, and scaled by a power of two so that products neither overflow nor underflow.
 */
public final class CentredSignal {
  private final double[] samples;
  private final double unit;
  private final List<Stretch> missing;

  /** The value of a sample is {@code samples[n] * shrink - mean}. */
  private final double shrink;

  private final double mean;

  private CentredSignal(
      double[] samples, double unit, List<Stretch> missing, double shrink, double mean) {
    this.samples = samples;
    this.unit = unit;
    this.missing = missing;
    this.shrink = shrink;
    this.mean = mean;
  }

  /**
   * Centres a copy, so the caller may reuse the array. Samples that are not finite count as
   * missing.
   */
  public static CentredSignal of(double[] raw) {
    CentredSignal view = viewing(raw);
    return view.missing.isEmpty()
        ? new CentredSignal(raw.clone(), view.unit, view.missing, view.shrink, view.mean)
        : view;
  }

  /** Centres an array that will not change. It is copied only if samples are missing. */
  public static CentredSignal viewing(double[] raw) {
    double largest = Double.MIN_NORMAL;
    boolean complete = true;
    for (int n = 0; n < raw.length; n++) {
      double size = Math.abs(raw[n]);
      if (!(size <= largest)) {
        if (Double.isFinite(size)) {
          largest = size;
        } else {
          complete = false;
        }
      }
    }
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    double shrink = 1 / unit;
    return complete
        ? new CentredSignal(raw, unit, List.of(), shrink, sum(raw, shrink) / raw.length)
        : bridged(raw, unit);
  }

  private static CentredSignal bridged(double[] raw, double unit) {
    List<Stretch> missing = new ArrayList<>();
    Gaps.forEach(raw, (from, to) -> missing.add(new Stretch(from, to)));
    double[] samples = raw.clone();
    missing.forEach(gap -> Arrays.fill(samples, gap.from(), gap.to(), 0));
    double shrink = 1 / unit;
    double mean = sum(samples, shrink) / Math.max(1, raw.length - Stretch.total(missing));
    Arrays.setAll(samples, n -> samples[n] * shrink - mean);
    missing.forEach(gap -> bridge(samples, gap));
    return new CentredSignal(samples, unit, missing, 1, 0);
  }

  /** Keeps four partial sums, because a single one would wait for each addition in turn. */
  private static double sum(double[] values, double factor) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int n = 0;
    for (; n < values.length - 3; n += 4) {
      a += values[n] * factor;
      b += values[n + 1] * factor;
      c += values[n + 2] * factor;
      d += values[n + 3] * factor;
    }
    for (; n < values.length; n++) {
      a += values[n] * factor;
    }
    return (a + b) + (c + d);
  }

  /**
   * Fills a gap with a line, which at an end of the record runs to the mean. A constant would be a
   * pulse in a drifting signal, and would ring beyond the gap.
   */
  private static void bridge(double[] samples, Stretch gap) {
    double before = gap.from() > 0 ? samples[gap.from() - 1] : 0;
    double after = gap.to() < samples.length ? samples[gap.to()] : 0;
    Gaps.bridge(samples, gap.from(), gap.to(), before, after);
  }

  /** What a sample of 1 stands for in the signal's own unit. */
  public double unit() {
    return unit;
  }

  /** The runs of missing samples, in order. */
  List<Stretch> missing() {
    return missing;
  }

  public int length() {
    return samples.length;
  }

  public double sample(int n) {
    return samples[n] * shrink - mean;
  }

  /** The array from which {@link #sample} computes, for a kernel that does the same. */
  public double[] raw() {
    return samples;
  }

  public double shrink() {
    return shrink;
  }

  public double mean() {
    return mean;
  }
}
