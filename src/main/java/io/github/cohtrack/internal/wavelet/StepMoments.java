package io.github.cohtrack.internal.wavelet;

import java.util.Arrays;

/**
 * Stands in for the samples of a long step, where a tap for each would take several times the
 * record's memory. Over a third of a period the Morlet wavelet is a short polynomial, so the
 * samples' first moments are all that matters.
 */
final class StepMoments {
  /** The number of moments. The wavelet's remaining terms are below 1e-9 of its peak. */
  static final int COUNT = 14;

  private static final double LONGEST_PERIODS = 0.34;

  private StepMoments() {}

  /** Whether the polynomial holds over a step of this many periods. */
  static boolean suffice(double f0, double periods) {
    return f0 >= 1 && periods <= LONGEST_PERIODS;
  }

  /**
   * The taps of all moments of each step in turn, from {@code reach} steps before an output's own
   * to as many after it. A step starts {@code step / 2} samples before its output.
   */
  static double[] taps(double f0, double frequency, int step, int reach) {
    double width = f0 / frequency;
    double half = step / 2.0 / width;
    double turning = 2 * Math.PI * f0;
    double[] taps = new double[2 * COUNT * (2 * reach + 1)];
    int at = 0;
    for (int j = -reach; j <= reach; j++) {
      // The output lies this many widths after the middle of the step.
      double lag = (-(double) j * step + (step % 2 == 0 ? 0.5 : 0)) / width;
      double envelope = Math.sqrt(2 / Math.PI) / width * Math.exp(-lag * lag / 2);
      double re = envelope * Math.cos(turning * lag);
      double im = envelope * Math.sin(turning * lag);
      double previousRe = 0;
      double previousIm = 0;
      // Taylor's coefficients follow from the wavelet's differential equation.
      for (int power = 1; power <= COUNT; power++) {
        taps[at++] = re;
        taps[at++] = im;
        double nextRe = half * (lag * re + turning * im - half * previousRe) / power;
        double nextIm = half * (lag * im - turning * re - half * previousIm) / power;
        previousRe = re;
        previousIm = im;
        re = nextRe;
        im = nextIm;
      }
    }
    return taps;
  }

  /**
   * Sets moment q to Σ sample·u^q, over the step that starts at the sample {@code first}. There u
   * runs from about -1 to 1.
   */
  static void measure(CentredSignal record, long first, int step, double[] moments) {
    Arrays.fill(moments, 0);
    if (first + step <= 0 || first >= record.length()) {
      return;
    }
    // Samples at u and -u share their powers.
    for (int i = 0; i < step / 2; i++) {
      double early = sampleOrZero(record, first + i);
      double late = sampleOrZero(record, first + step - 1 - i);
      double u = (step - 1.0 - 2 * i) / step;
      double even = late + early;
      double odd = (late - early) * u;
      for (int power = 0; power < COUNT; power += 2) {
        moments[power] += even;
        moments[power + 1] += odd;
        even *= u * u;
        odd *= u * u;
      }
    }
    moments[0] += step % 2 == 0 ? 0 : sampleOrZero(record, first + step / 2);
  }

  private static double sampleOrZero(CentredSignal record, long n) {
    return n >= 0 && n < record.length() ? record.sample((int) n) : 0;
  }
}
