package io.github.cohtrack.simulate;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Seeds;
import io.github.cohtrack.internal.simulate.Waveforms;
import java.util.Arrays;
import java.util.Random;

/**
 * Test signals with the traits of real recordings that mislead estimators: colour, filtering,
 * rhythms, pulses, sparse events and changing loudness. They have a rate of 1000 Hz, and last 60 s
 * unless stated. A seed gives the same samples everywhere, to rounding.
 */
public enum RealisticScenario {
  /** White noises, with which to compare the others. */
  WHITE,
  /** Noises whose power falls as 1/f. */
  ONE_OVER_F,
  /** Noises whose power falls as 1/f². */
  BROWN,
  /** Noises filtered to 1-40 Hz by Butterworth filters of order 4, run forwards and back. */
  BAND_PASSED,
  /** 1/f noise, plus a rhythm of three times its amplitude at 8 Hz, with a deviation of 1 Hz. */
  THETA,
  /**
   * Waves like arterial pressure: five harmonics of a rate that wanders by 3%, in faint noise. The
   * rate is 2.3 Hz, or 1.7 Hz in an unrelated second signal.
   */
  PULSES,
  /** Sharp beats like an electrocardiogram's, at the rates of {@link #PULSES}, in faint noise. */
  HEARTBEATS,
  /** Poisson trains of 5 spikes a second, 200 s long. Coupled trains share some of their spikes. */
  SPIKES,
  /** White noises that are both four times as loud in the second half. */
  SHARED_LOUDNESS;

  private static final int LENGTH = 60_000;
  private static final int SPIKES_LENGTH = 200_000;
  private static final double SPIKES_PER_SECOND = 5;
  private static final double FIRST_PULSE_RATE = 2.3;
  private static final double SECOND_PULSE_RATE = 1.7;

  /** Two unrelated signals of this kind. */
  public CoupledPair simulate(long seed) {
    return simulate(0, seed);
  }

  /** Two signals of this kind with this coherence, from 0 to 1, at every time and frequency. */
  public CoupledPair simulate(double coherence, long seed) {
    Checks.between("The coherence", coherence, 0, 1);
    Random random = Seeds.random(seed);
    if (this == SPIKES) {
      return spikes(coherence, random);
    }
    double[] x = waveform(FIRST_PULSE_RATE, random);
    // A mixture has one coherence at every frequency only if its two parts have one spectrum.
    double[] y = waveform(coherence == 0 ? SECOND_PULSE_RATE : FIRST_PULSE_RATE, random);
    Arrays.setAll(y, n -> Math.sqrt(coherence) * x[n] + Math.sqrt(1 - coherence) * y[n]);
    return pair(x, y, coherence);
  }

  private double[] waveform(double pulseRate, Random random) {
    Waveforms make = new Waveforms(LENGTH, random);
    return switch (this) {
      case WHITE, SPIKES -> make.white();
      case ONE_OVER_F -> make.coloured(hertz -> 1 / hertz);
      case BROWN -> make.coloured(hertz -> 1 / (hertz * hertz));
      case BAND_PASSED -> make.bandPassed(1, 40);
      case THETA -> make.rhythmInNoise(8, 1, 3);
      case PULSES -> make.pulses(pulseRate);
      case HEARTBEATS -> make.beats(pulseRate);
      case SHARED_LOUDNESS -> make.louderInSecondHalf(4);
    };
  }

  /** Trains that have a share p of their spikes in common have a coherence of p². */
  private static CoupledPair spikes(double coherence, Random random) {
    double chance = SPIKES_PER_SECOND / Waveforms.RATE;
    double[] x = new double[SPIKES_LENGTH];
    double[] y = new double[SPIKES_LENGTH];
    for (int n = 0; n < x.length; n++) {
      x[n] = random.nextDouble() < chance ? 1 : 0;
      double own = random.nextDouble() < chance ? 1 : 0;
      y[n] = random.nextDouble() < Math.sqrt(coherence) ? x[n] : own;
    }
    return pair(x, y, coherence);
  }

  private static CoupledPair pair(double[] x, double[] y, double coherence) {
    double[] truth = new double[x.length];
    Arrays.fill(truth, coherence);
    return new CoupledPair(x, y, Waveforms.RATE, truth, 0, Waveforms.RATE / 2);
  }
}
