package io.github.cohtrack.simulate;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Seeds;
import java.util.Arrays;
import java.util.Random;

/**
 * The test signal of Brittain and Halliday (2011), equation 9: unit white noise at 1 Hz, plus a
 * band from 0.28 to 0.32 Hz whose strength changes every 25,000 samples. It is off, ramps up,
 * holds, steps off, steps on, ramps down, and is off again.
 */
public final class ModulatedBand {
  private static final int STAGE = 25_000;
  private static final int STAGES = 7;
  private static final double LOW = 0.28;
  private static final double HIGH = 0.32;
  private static final double SOURCE_DEVIATION = 100;

  /** The poles of the low-pass prototype; the band-pass has twice as many. */
  private static final int POLES = 4;

  private final Signal signal;

  private ModulatedBand(Signal signal) {
    this.signal = signal;
  }

  /** A realisation. A seed gives the same samples on every JVM. */
  public static ModulatedBand simulate(long seed) {
    Random random = Seeds.random(seed);
    double[] samples = new double[STAGES * STAGE];
    Arrays.setAll(samples, n -> amplitude(n) * random.nextGaussian());
    butterworthBandPass(samples);
    Arrays.setAll(samples, n -> samples[n] + random.nextGaussian());
    return new ModulatedBand(Signal.of(samples, 1).withName("x"));
  }

  /** The samples. */
  public Signal signal() {
    return signal;
  }

  /** The true one-sided density at 0.3 Hz, for each sample. */
  public double[] truth() {
    double[] density = new double[signal.length()];
    Arrays.setAll(density, n -> 2 * (1 + amplitude(n) * amplitude(n)));
    return density;
  }

  private static double amplitude(int n) {
    double within = (n % STAGE + 1.0) / STAGE;
    double level =
        switch (n / STAGE) {
          case 1 -> within;
          case 2, 4 -> 1;
          case 5 -> 1 - within;
          default -> 0;
        };
    return SOURCE_DEVIATION * StrictMath.expm1(level);
  }

  /**
   * Filters in place. The filter is causal, as in the paper, so a step does not ring ahead of its
   * time.
   */
  private static void butterworthBandPass(double[] samples) {
    double low = StrictMath.tan(Math.PI * LOW);
    double high = StrictMath.tan(Math.PI * HIGH);
    double width = high - low;
    for (int pole = 0; pole < POLES; pole++) {
      // A root of s² - width·p·s + low·high, with p a pole of the prototype.
      double angle = Math.PI * (2 * pole + POLES + 1) / (2 * POLES);
      double halfRe = width * StrictMath.cos(angle) / 2;
      double halfIm = width * StrictMath.sin(angle) / 2;
      double underRe = halfRe * halfRe - halfIm * halfIm - low * high;
      double underIm = 2 * halfRe * halfIm;
      double size = StrictMath.hypot(underRe, underIm);
      double re = halfRe + Math.copySign(Math.sqrt((size + underRe) / 2), underIm);
      double im = halfIm + Math.sqrt((size - underRe) / 2);
      section(samples, width, -2 * re, re * re + im * im);
    }
  }

  /** The bilinear transform of width·s/(s² + b·s + c). */
  private static void section(double[] samples, double width, double b, double c) {
    double norm = 1 + b + c;
    double first = 0;
    double second = 0;
    for (int n = 0; n < samples.length; n++) {
      double in = samples[n] * width / norm;
      double out = in + first;
      first = second - out * 2 * (c - 1) / norm;
      second = -in - out * (1 - b + c) / norm;
      samples[n] = out;
    }
  }
}
