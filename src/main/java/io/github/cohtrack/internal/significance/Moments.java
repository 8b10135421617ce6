package io.github.cohtrack.internal.significance;

/**
 * The moments of the magnitude of two unrelated series. The public {@code NullMoments} gives the
 * formulas.
 *
 * @param unit the product of the two series' units, in whose square {@code c} is given
 */
public record Moments(int window, double c, double x2, double xi, double unit) {
  /** At this x2 the paper's expansion of the mean, RES·(1 - x2/8), reaches zero. */
  private static final double LARGEST_X2 = 8;

  public double res() {
    return Math.sqrt(c) / window * unit;
  }

  public double mean() {
    return usable() ? res() * (1 - x2 / 8) : Double.NaN;
  }

  public double sd() {
    return usable() ? res() * Math.sqrt(x2 / 8 * (2 - x2 / 8)) : Double.NaN;
  }

  public double sdOfMean() {
    return usable() ? res() * Math.sqrt(xi) / 2 : Double.NaN;
  }

  public Verdict verdict() {
    if (!(c > 0 && x2 > 0 && xi > 0)) {
      return Verdict.NEGATIVE_VARIANCE;
    }
    return x2 < LARGEST_X2 ? Verdict.POSSIBLE : Verdict.HEAVY_TAILED;
  }

  private boolean usable() {
    return verdict() == Verdict.POSSIBLE;
  }
}
