package io.github.cohtrack.simulate;

import io.github.cohtrack.internal.Seeds;
import io.github.cohtrack.internal.simulate.BandCoupling;
import io.github.cohtrack.internal.simulate.BandMixer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Test signals that are harder than {@link Scenarios}: Gaussian noises at 1000 Hz, 102.4 s long
 * unless stated, coupled in one band only. A seed gives the same samples everywhere, to rounding.
 */
public enum BandScenario {
  /** 55-95 Hz with a delay of 4 ms; coherence 0.7 goes on and off every 10 s. */
  DELAYED_BAND,
  /** As {@link #DELAYED_BAND}, but the coherence goes on and off every second. */
  FAST_BAND,
  /** 150-250 Hz with a delay of 9 ms; coherence 0.15 goes on and off every 25 s. */
  WEAK_BAND,
  /**
   * A shared source at 125 Hz, as wide as one bin of a segment of 128 (7.8 Hz); coherence 0.8 goes
   * on and off every 15 s.
   */
  LINE,
  /**
   * A shared source at 15-45 Hz whose coherence is 0.8 in bursts of 0.5 to 1.5 s, 1 to 5 s apart.
   */
  BURSTS,
  /** 1/f spectra; 20-70 Hz with a delay of 6 ms; coherence swells to 0.8 every 16 s. */
  PINK,
  /**
   * Spectra that fall as f^-4 and f^-2 above 40 Hz; 60-140 Hz; coherence swells to 0.9 every 12 s.
   */
  STEEP,
  /**
   * The first power swells a hundredfold every 7 s, and the second jumps a hundredfold every 3 s;
   * 100-200 Hz; coherence swells to 0.8 every 20 s.
   */
  POWER_SWINGS,
  /**
   * Coherence 0.6 at 100-160 Hz; the phase turns at a rate that swings to ±0.6 Hz and back in 80 s.
   */
  PHASE_DRIFT,
  /** Coherence 0.7 at 100-160 Hz, with a delay of 3 ms; the phase reverses every 4 s. */
  PHASE_REVERSAL,
  /**
   * 12.8 s, or 100 segments of 128; 55-95 Hz with a delay of 4 ms; coherence 0.7 in the second
   * half.
   */
  SHORT_RECORD,
  /** As {@link #DELAYED_BAND}, but each channel lacks stretches of 0.05 to 3 s, 2 to 20 s apart. */
  GAPS;

  private static final int LENGTH = 102_400;
  private static final int SHORT_LENGTH = 12_800;
  private static final double HALF_BIN = BandMixer.RATE / 256;

  /** The two signals and their true coherence. */
  public CoupledPair simulate(long seed) {
    Random random = Seeds.random(seed);
    BandCoupling coupling = coupling(random);
    int length = this == SHORT_RECORD ? SHORT_LENGTH : LENGTH;
    BandMixer mixed = distort(new BandMixer(length, coupling, random), random);
    return new CoupledPair(
        mixed.x, mixed.y, BandMixer.RATE, mixed.truth, coupling.low(), coupling.high());
  }

  private BandCoupling coupling(Random random) {
    return switch (this) {
      case DELAYED_BAND, GAPS -> BandCoupling.of(55, 95, switching(0.7, 10)).withDelay(0.004);
      case FAST_BAND -> BandCoupling.of(55, 95, switching(0.7, 1)).withDelay(0.004);
      case WEAK_BAND -> BandCoupling.of(150, 250, switching(0.15, 25)).withDelay(0.009);
      case LINE ->
          BandCoupling.of(125 - HALF_BIN, 125 + HALF_BIN, switching(0.8, 15)).addingPower();
      case BURSTS ->
          BandCoupling.of(15, 45, episodes(0, 0.8, 1, 5, 0.5, 1.5, random)).addingPower();
      case PINK -> BandCoupling.of(20, 70, swelling(0.8, 16)).withDelay(0.006);
      case STEEP -> BandCoupling.of(60, 140, swelling(0.9, 12));
      case POWER_SWINGS -> BandCoupling.of(100, 200, swelling(0.8, 20));
      case PHASE_DRIFT ->
          BandCoupling.of(100, 160, t -> 0.6)
              .withPhase(t -> 0.6 * 80 * Math.cos(2 * Math.PI * t / 80));
      case PHASE_REVERSAL ->
          BandCoupling.of(100, 160, t -> 0.7).withDelay(0.003).withPhase(switching(Math.PI, 4));
      case SHORT_RECORD -> BandCoupling.of(55, 95, switching(0.7, 6.4)).withDelay(0.004);
    };
  }

  private BandMixer distort(BandMixer mixer, Random random) {
    return switch (this) {
      case PINK -> mixer.coloured(f -> 1 / Math.max(f, 1), f -> 1 / Math.max(f, 1));
      case STEEP ->
          mixer.coloured(f -> 1 / (1 + Math.pow(f / 40, 4)), f -> 1 / (1 + Math.pow(f / 40, 2)));
      case POWER_SWINGS ->
          mixer.scaled(
              swelling(Math.log(100), 7).andThen(Math::exp),
              switching(Math.log(100), 3).andThen(Math::exp));
      case GAPS ->
          mixer.scaled(
              episodes(1, Double.NaN, 2, 20, 0.05, 3, random),
              episodes(1, Double.NaN, 2, 20, 0.05, 3, random));
      default -> mixer;
    };
  }

  /** A function of time that is 0 and {@code level} by turns, for this many seconds each. */
  static DoubleUnaryOperator switching(double level, double seconds) {
    return t -> t % (2 * seconds) < seconds ? 0 : level;
  }

  /** A raised cosine from 0 to {@code peak} and back. */
  static DoubleUnaryOperator swelling(double peak, double period) {
    return t -> peak * (1 - Math.cos(2 * Math.PI * t / period)) / 2;
  }

  /** A function of time that is {@code usual} and {@code during} by turns, for random durations. */
  static DoubleUnaryOperator episodes(
      double usual,
      double during,
      double leastPause,
      double mostPause,
      double leastLength,
      double mostLength,
      Random random) {
    NavigableMap<Double, Double> changes = new TreeMap<>(Map.of(0.0, usual));
    double t = 0;
    while (t < LENGTH / BandMixer.RATE) {
      t += leastPause + (mostPause - leastPause) * random.nextDouble();
      changes.put(t, during);
      t += leastLength + (mostLength - leastLength) * random.nextDouble();
      changes.put(t, usual);
    }
    return time -> changes.floorEntry(time).getValue();
  }
}
