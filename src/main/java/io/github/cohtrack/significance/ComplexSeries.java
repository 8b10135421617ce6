package io.github.cohtrack.significance;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.significance.ScaledSeries;

/**
 * Evenly spaced complex values, such as an analytic signal or one row of a wavelet transform. A
 * value with a part that is not finite is missing. Immutable: the factories copy their input.
 */
public final class ComplexSeries {
  final ScaledSeries values;

  private ComplexSeries(ScaledSeries values) {
    this.values = values;
  }

  /** A series from its real and imaginary parts, which must be equally long. */
  public static ComplexSeries of(double[] real, double[] imaginary) {
    Checks.require(
        real.length == imaginary.length,
        "There are %d real parts and %d imaginary parts. Pass equally many.",
        real.length,
        imaginary.length);
    return new ComplexSeries(ScaledSeries.takingOver(real.clone(), imaginary.clone()));
  }

  /** The series exp(i·phase) for these phases, in radians. A phase that is NaN is missing. */
  public static ComplexSeries ofPhases(double[] phases) {
    return new ComplexSeries(ScaledSeries.ofPhases(phases));
  }

  /** The series w/|w|, whose coherence is phase coherence. A zero has no phase, so goes missing. */
  public ComplexSeries phasors() {
    return values.phaseOnly ? this : new ComplexSeries(values.phasors());
  }

  /** The number of values, missing ones included. */
  public int length() {
    return values.length();
  }
}
