package io.github.cohtrack.internal.significance;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.significance.kernel.WindowKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;
import java.util.BitSet;

/** Evenly spaced complex values, divided by a power of two that brings them near 1. Immutable. */
public final class ScaledSeries {
  private static final WindowKernels KERNELS = Kernels.of(WindowKernels.class);

  /**
   * The real and imaginary parts, divided by {@link #unit}. A missing value has a real part of NaN.
   */
  public final double[] re;

  public final double[] im;

  /** A power of two near the largest value, which keeps eighth powers in range in any units. */
  public final double unit;

  /** Whether every value has the magnitude 1. */
  public final boolean phaseOnly;

  /** How many values are not missing. */
  final int present;

  private ScaledSeries(double[] re, double[] im, double unit, boolean phaseOnly) {
    this.re = re;
    this.im = im;
    this.unit = unit;
    this.phaseOnly = phaseOnly;
    int count = 0;
    for (double value : re) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    this.present = count;
  }

  /** Unit phasors at these angles, in radians. */
  public static ScaledSeries ofPhases(double[] phases) {
    double[] re = Arrays.stream(phases).map(Math::cos).toArray();
    double[] im = Arrays.stream(phases).map(Math::sin).toArray();
    return new ScaledSeries(re, im, 1, true);
  }

  /** Scales the two arrays in place, and keeps them. A value that is not finite becomes missing. */
  public static ScaledSeries takingOver(double[] re, double[] im) {
    double largest = 0;
    for (int n = 0; n < re.length; n++) {
      double size = Math.abs(re[n]) + Math.abs(im[n]);
      if (!Double.isFinite(size)) {
        re[n] = Double.NaN;
        im[n] = Double.NaN;
      } else if (size > largest) {
        largest = size;
      }
    }
    double unit = largest > 0 ? Math.scalb(1.0, Math.getExponent(largest)) : 1;
    double scale = 1 / unit;
    for (int n = 0; n < re.length; n++) {
      re[n] *= scale;
      im[n] *= scale;
    }
    return new ScaledSeries(re, im, unit, false);
  }

  /** The series w/|w|, whose coherence is phase coherence. A zero has no phase, so goes missing. */
  public ScaledSeries phasors() {
    if (phaseOnly) {
      return this;
    }
    double[] cosines = re.clone();
    double[] sines = im.clone();
    KERNELS.toPhasors(cosines, sines, 0, re.length);
    return new ScaledSeries(cosines, sines, 1, true);
  }

  /** Copies some values, or their phasors, to the start of two arrays. */
  void copy(int from, int count, boolean phasors, double[] toRe, double[] toIm) {
    System.arraycopy(re, from, toRe, 0, count);
    System.arraycopy(im, from, toIm, 0, count);
    if (phasors && !phaseOnly) {
      KERNELS.toPhasors(toRe, toIm, 0, count);
    }
  }

  /** The number of values, missing ones included. */
  public int length() {
    return re.length;
  }

  public boolean hasGaps() {
    return present < re.length;
  }

  public ScaledSeries zeroFilled() {
    return hasGaps() ? new ScaledSeries(filled(re), filled(im), unit, false) : this;
  }

  /** The squared magnitudes, with 0 where a value is missing. */
  public ScaledSeries powers() {
    double[] squares = new double[re.length];
    Arrays.setAll(squares, n -> re[n] * re[n] + im[n] * im[n]);
    return new ScaledSeries(filled(squares), new double[re.length], unit * unit, false);
  }

  /** A copy in which these values are missing. It shares the imaginary parts. */
  public ScaledSeries without(BitSet values) {
    double[] real = re.clone();

    for (int n = values.nextSetBit(0); n >= 0; n = values.nextSetBit(n + 1)) {
      real[n] = Double.NaN;
    }
    return new ScaledSeries(real, im, unit, phaseOnly);
  }

  /** A series that is 1 where this one has a value, and 0 elsewhere. */
  public ScaledSeries presence() {
    double[] ones = Arrays.stream(re).map(value -> Double.isNaN(value) ? 0 : 1).toArray();
    return new ScaledSeries(ones, new double[re.length], 1, false);
  }

  /** Refuses a series of another length than this one. */
  public void requireSameLength(ScaledSeries other) {
    Checks.require(
        length() == other.length(),
        "The lengths differ: the first series has %d values and the second has %d. Cut both to"
            + " the same stretch.",
        length(),
        other.length());
  }

  private double[] filled(double[] values) {
    double[] filled = new double[values.length];
    for (int n = 0; n < filled.length; n++) {
      filled[n] = Double.isNaN(re[n]) ? 0 : values[n];
    }
    return filled;
  }
}
