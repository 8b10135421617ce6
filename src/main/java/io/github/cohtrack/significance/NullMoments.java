package io.github.cohtrack.significance;

import io.github.cohtrack.internal.significance.Moments;

/**
 * What the windowed magnitude would be if two series were unrelated, by the expansion of Sheppard,
 * Stefanovska and McClintock (2012). Immutable.
 */
public final class NullMoments {
  private final Moments moments;

  NullMoments(Moments moments) {
    this.moments = moments;
  }

  /** C, the expected squared magnitude of the sum over one window. */
  public double c() {
    return moments.c() * moments.unit() * moments.unit();
  }

  /** x2, the variance of one window's squared magnitude over the square of its mean. */
  public double x2() {
    return moments.x2();
  }

  /** xi, which is to the average over all windows what {@link #x2()} is to one window. */
  public double xi() {
    return moments.xi();
  }

  /** RES = sqrt(C)/N, the root of the expected squared magnitude; NaN if C is negative. */
  public double res() {
    return moments.res();
  }

  /**
   * The expected magnitude, RES·(1 - x2/8). It is NaN unless C, x2 and xi are positive and x2 is
   * below 8.
   */
  public double mean() {
    return moments.mean();
  }

  /**
   * The standard deviation of one window's magnitude, sqrt(RES² - mean²); NaN where the mean is.
   */
  public double sd() {
    return moments.sd();
  }

  /**
   * The standard deviation of the average over all windows, RES·sqrt(xi)/2; NaN where the mean is.
   */
  public double sdOfMean() {
    return moments.sdOfMean();
  }
}
