package io.github.cohtrack.internal.filter;

/** The ideal low-pass under Kaiser's window: ripple of about 1e-5 in both bands. */
public final class Kaiser {
  private static final double ATTENUATION_DB = 100;
  private static final double SHAPE = 0.1102 * (ATTENUATION_DB - 8.7);
  private static final double PEAK = besselI0(SHAPE);

  private Kaiser() {}

  /**
   * The filter's length on each side of its centre, for a transition this many cycles a sample
   * wide.
   */
  public static double halfWidth(double transition) {
    return (ATTENUATION_DB - 7.95) / (2.285 * 4 * Math.PI * transition);
  }

  /** The impulse response at {@code lag} samples; the gain is 1/2 at {@code cutoff}. */
  public static double lowPass(double lag, double cutoff, double halfWidth) {
    return idealLowPass(lag, cutoff) * window(lag / halfWidth);
  }

  static double idealLowPass(double lag, double cutoff) {
    return lag == 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * lag) / (Math.PI * lag);
  }

  /** Kaiser's window, which is 1 at position 0, and 0 outside -1 to 1. */
  public static double window(double position) {
    double inside = 1 - position * position;
    return inside > 0 ? besselI0(SHAPE * Math.sqrt(inside)) / PEAK : 0;
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
