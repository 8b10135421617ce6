package io.github.cohtrack.internal.significance;

import io.github.cohtrack.Engine;

/**
 * The observed magnitudes of one pair of series, set against a null. Results are in the series' own
 * units.
 *
 * @param regular whether the pair is {@link #tooRegular} to test
 */
public record MagnitudeTest(Windows windows, NullSummary chance, boolean regular) {
  /** Two values that differ by less than this share are equal but for rounding. */
  public static final double TIE = 1e-10;

  /** The largest root mean square phase coherence by chance that still leaves room for a test. */
  private static final double MOST_PHASE_RES = 0.95;

  /**
   * Whether chance alone would hold the two phases together for a whole window, or both turn at
   * rates so exact that a test would rank nothing but rounding errors.
   */
  public static boolean tooRegular(ScaledSeries x, ScaledSeries y, int window, Engine engine) {
    Autocorrelation u =
        Autocorrelation.ofPhasors(x, window, engine)
            .timesConjugate(Autocorrelation.ofPhasors(y, window, engine));
    return Math.sqrt(u.expectedSquare()) / window > MOST_PHASE_RES
        || Math.min(u.magnitude(1), u.magnitude(window / 2)) > 1 - TIE;
  }

  public Verdict verdict() {
    if (!(windows.mean() > 0)) {
      return Verdict.NO_DATA;
    }
    return regular ? Verdict.TOO_REGULAR : chance.verdict();
  }

  public boolean tested() {
    return verdict() == Verdict.POSSIBLE;
  }

  public double[] magnitude() {
    return standardised(0, 1);
  }

  public double[] score() {
    return standardised(tested() ? chance.mean() : Double.NaN, chance.sd());
  }

  private double[] standardised(double mean, double sd) {
    double[] values = new double[windows.magnitude.length];
    for (int t = 0; t < values.length; t++) {
      values[t] = (windows.magnitude[t] * windows.unit - mean) / sd;
    }
    return values;
  }

  public double[] pValue() {
    return tested() ? chance.pValues().clone() : score();
  }

  public double mean() {
    return windows.mean() * windows.unit;
  }

  public double meanPValue() {
    return tested() ? chance.meanPValue() : Double.NaN;
  }
}
