package io.github.cohtrack.testing;

import io.github.cohtrack.Signal;
import java.util.Arrays;

/** Test input whose amplitude, frequency and phase are known. */
public final class Tones {
  private Tones() {}

  /** cos(2π·hertz·t + phase). */
  public static Signal cosine(double hertz, double phase, double rate, int length) {
    double[] samples = new double[length];
    Arrays.setAll(samples, n -> Math.cos(2 * Math.PI * hertz * n / rate + phase));
    return Signal.of(samples, rate);
  }

  /** The signal plus white noise of this standard deviation. */
  public static Signal noisy(Signal signal, double deviation, long seed) {
    double[] samples = Noise.white(signal.length(), seed);
    Arrays.setAll(samples, n -> signal.samples()[n] + deviation * samples[n]);
    return Signal.of(samples, signal.rate());
  }

  /** gain·signal + offset. */
  public static Signal scaled(Signal signal, double gain, double offset) {
    return Signal.of(
        Arrays.stream(signal.samples()).map(v -> gain * v + offset).toArray(), signal.rate());
  }

  /** The middle third, which no end effect reaches. */
  public static double[] middle(double[] values) {
    return Arrays.copyOfRange(values, values.length / 3, 2 * values.length / 3);
  }
}
