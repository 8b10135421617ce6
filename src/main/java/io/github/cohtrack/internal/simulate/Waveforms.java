package io.github.cohtrack.internal.simulate;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Makes the single channels of the realistic scenarios. Each call draws a new one. */
public final class Waveforms {
  public static final double RATE = 1000;

  private static final int HARMONICS = 5;
  private static final double WANDER = 0.03;
  private static final double WANDER_HERTZ = 0.2;
  private static final double BEAT_SECONDS = 0.01;

  private final int length;
  private final Random random;

  public Waveforms(int length, Random random) {
    this.length = length;
    this.random = random;
  }

  public double[] white() {
    double[] samples = new double[length];
    Arrays.setAll(samples, n -> random.nextGaussian());
    return samples;
  }

  /** Gaussian noise of unit variance, whose power is this function of the frequency in Hz. */
  public double[] coloured(DoubleUnaryOperator power) {
    // Noise from an inverse FFT is periodic, and a recording is not. So make twice the length, and
    // keep half.
    int period = 2 * length;
    double[] spectrum = new double[2 * period];
    double variance = 0;
    for (int k = 1; k < length; k++) {
      double density = power.applyAsDouble(k * RATE / period);
      spectrum[2 * k] = Math.sqrt(density) * random.nextGaussian();
      spectrum[2 * k + 1] = Math.sqrt(density) * random.nextGaussian();
      variance += density;
    }
    FftPlan plan = FftBackend.standard().plan(period, 1);
    plan.inverse(spectrum, 0, new double[plan.scratchLength()]);
    double scale = 1 / Math.sqrt(variance);
    double[] samples = new double[length];
    Arrays.setAll(samples, n -> scale * spectrum[2 * n]);
    return samples;
  }

  /**
   * Noise as a Butterworth filter of order 4 leaves it when run forwards and back. Each pass
   * multiplies the power by 1/(1 + detuning^8).
   */
  public double[] bandPassed(double low, double high) {
    double lower = Math.tan(Math.PI * low / RATE);
    double upper = Math.tan(Math.PI * high / RATE);
    return coloured(
        hertz -> {
          double warped = Math.tan(Math.PI * hertz / RATE);
          double detuning = (warped - lower * upper / warped) / (upper - lower);
          return Math.pow(1 + Math.pow(detuning, 8), -2);
        });
  }

  public double[] rhythmInNoise(double centre, double deviation, double amplitude) {
    double[] rhythm = coloured(hertz -> bell((hertz - centre) / deviation));
    double[] samples = coloured(hertz -> 1 / hertz);
    Arrays.setAll(samples, n -> samples[n] + amplitude * rhythm[n]);
    return samples;
  }

  public double[] pulses(double hertz) {
    return repeating(
        hertz,
        0.001,
        phase -> {
          double sum = 0;
          for (int k = 1; k <= HARMONICS; k++) {
            sum += Math.cos(k * phase + k) / (k * k);
          }
          return sum;
        });
  }

  public double[] beats(double hertz) {
    double width = 2 * Math.PI * hertz * BEAT_SECONDS;
    return repeating(hertz, 0.01, phase -> bell(Math.IEEEremainder(phase, 2 * Math.PI) / width));
  }

  public double[] louderInSecondHalf(double gain) {
    double[] samples = white();
    Arrays.setAll(samples, n -> (n < length / 2 ? 1 : gain) * samples[n]);
    return samples;
  }

  /** A shape, given as a function of a phase whose rate wanders, in white noise. */
  private double[] repeating(double hertz, double noise, DoubleUnaryOperator shape) {
    double[] wander = coloured(f -> bell(f / WANDER_HERTZ));
    double[] samples = white();
    double phase = 2 * Math.PI * random.nextDouble();
    for (int n = 0; n < length; n++) {
      phase += 2 * Math.PI * hertz * (1 + WANDER * wander[n]) / RATE;
      samples[n] = shape.applyAsDouble(phase) + noise * samples[n];
    }
    return samples;
  }

  private static double bell(double deviations) {
    return Math.exp(-deviations * deviations / 2);
  }
}
