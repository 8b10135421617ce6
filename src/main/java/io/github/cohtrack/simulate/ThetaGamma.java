package io.github.cohtrack.simulate;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Trials of 4 s at 250 Hz: a theta rhythm of amplitude 4 and a gamma rhythm, in unit white noise.
 * Each trial's theta frequency lies between 5 and 7 Hz, and sways by 0.2 Hz. A seed gives the same
 * samples on every JVM.
 */
public final class ThetaGamma {
  private static final double RATE = 250;
  private static final int LENGTH = 1000;
  private static final int RATIO = 7;
  private static final double THETA_AMPLITUDE = 4;

  private ThetaGamma() {}

  /**
   * Trials in which gamma makes exactly 7 cycles for each one of theta.
   *
   * @param gammaAmplitude at 0.6, the rhythm has 45% of the power of the noise from 30 to 80 Hz
   */
  public static List<Signal> locked(int trials, double gammaAmplitude, long seed) {
    return simulate(trials, gammaAmplitude, true, seed);
  }

  /** Trials whose gamma follows another, unrelated theta rhythm. Amplitude 0 leaves it out. */
  public static List<Signal> unlocked(int trials, double gammaAmplitude, long seed) {
    return simulate(trials, gammaAmplitude, false, seed);
  }

  private static List<Signal> simulate(int count, double amplitude, boolean locked, long seed) {
    Checks.atLeast("The number of trials", count, 1);
    Checks.finite("The gamma amplitude", amplitude);
    Checks.allocatable("The set of trials", (long) count * LENGTH, 1, "Ask for fewer.");
    Random random = Seeds.random(seed);
    List<Signal> trials = new ArrayList<>();
    for (int t = 0; t < count; t++) {
      double[] theta = thetaPhase(random);
      double[] leader = locked ? theta : thetaPhase(random);
      double[] samples = new double[LENGTH];
      for (int n = 0; n < LENGTH; n++) {
        samples[n] =
            THETA_AMPLITUDE * StrictMath.cos(theta[n])
                + amplitude * StrictMath.cos(RATIO * leader[n])
                + random.nextGaussian();
      }
      trials.add(Signal.of(samples, RATE).withName("x"));
    }
    return List.copyOf(trials);
  }

  private static double[] thetaPhase(Random random) {
    double centre = 5 + 2 * random.nextDouble();
    double swayRate = 0.1 + 0.2 * random.nextDouble();
    double swayStart = random.nextDouble();
    double cycles = random.nextDouble();
    double[] phase = new double[LENGTH];
    for (int n = 0; n < LENGTH; n++) {
      phase[n] = 2 * Math.PI * cycles;
      double sway = StrictMath.sin(2 * Math.PI * (swayStart + swayRate * n / RATE));
      cycles += (centre + 0.2 * sway) / RATE;
    }
    return phase;
  }
}
