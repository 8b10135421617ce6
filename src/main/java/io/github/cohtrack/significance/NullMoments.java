package io.github.cohtrack.significance;

/**
 * What the windowed magnitude would be if two series were unrelated, by the expansion of Sheppard,
 * Stefanovska and McClintock (2012). Immutable.
 */
public final class NullMoments {
  /** At this x2 the expanded mean reaches zero. */
  private static final double LARGEST_X2 = 8;

  private final int window;
  private final double c;
  private final double x2;
  private final double xi;
  private final double unit;

  NullMoments(int window, double c, double x2, double xi, double unit) {
    this.window = window;
    this.c = c;
    this.x2 = x2;
    this.xi = xi;
    this.unit = unit;
  }

  /** C, the expected squared magnitude of the sum over one window. */
  public double c() {
    return c * unit * unit;
  }

  /** x2, the variance of the squared magnitude over the square of its mean. */
  public double x2() {
    return x2;
  }

  /** xi, the same for the average over all windows. */
  public double xi() {
    return xi;
  }

  /** RES = sqrt(C)/N, the root of the expected squared magnitude; NaN if C is negative. */
  public double res() {
    return Math.sqrt(c) / window * unit;
  }

  /** RES·(1 - x2/8); NaN where the moments allow no inference. */
  public double mean() {
    return usable() ? res() * (1 - x2 / 8) : Double.NaN;
  }

  /** sqrt(RES² - mean²), for one window; NaN where the moments allow no inference. */
  public double sd() {
    return usable() ? res() * Math.sqrt(x2 / 8 * (2 - x2 / 8)) : Double.NaN;
  }

  /** RES·sqrt(xi)/2, for the average over all windows; NaN where they allow no inference. */
  public double sdOfMean() {
    return usable() ? res() * Math.sqrt(xi) / 2 : Double.NaN;
  }

  Inference inference() {
    if (!(c > 0 && x2 > 0 && xi > 0)) {
      return Inference.NEGATIVE_VARIANCE;
    }
    return x2 < LARGEST_X2 ? Inference.POSSIBLE : Inference.HEAVY_TAILED;
  }

  private boolean usable() {
    return inference() == Inference.POSSIBLE;
  }
}
