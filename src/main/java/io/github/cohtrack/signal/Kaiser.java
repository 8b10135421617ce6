package io.github.cohtrack.signal;

/** The ideal low-pass under Kaiser's window: ripple of about 1e-5 in both bands. */
final class Kaiser {
  private static final double ATTENUATION_DB = 100;
  private static final double SHAPE = 0.1102 * (ATTENUATION_DB - 8.7);
  private static final double PEAK = besselI0(SHAPE);

  private Kaiser() {}

  /** Samples on each side of the centre, for a transition this many cycles a sample wide. */
  static double halfWidth(double transition) {
    return (ATTENUATION_DB - 7.95) / (2.285 * 4 * Math.PI * transition);
  }

  /** The impulse response at {@code lag} samples; the gain is 1/2 at {@code cutoff}. */
  static double lowPass(double lag, double cutoff, double halfWidth) {
    double position = lag / halfWidth;
    if (Math.abs(position) >= 1) {
      return 0;
    }
    double ideal = lag == 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * lag) / (Math.PI * lag);
    return ideal * besselI0(SHAPE * Math.sqrt(1 - position * position)) / PEAK;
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
