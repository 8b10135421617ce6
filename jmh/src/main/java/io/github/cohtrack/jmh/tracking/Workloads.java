package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.spectrum.SpectralTracker;
import java.util.Arrays;

/** The timed calls, from arrays to a readable map, and how far their answers are from the truth. */
final class Workloads {
  static final double RATE = 1000;
  static final ZTracker Z_TRACKER = ZTracker.ofSegmentLength(128);
  static final SpectralTracker SPECTRAL_TRACKER = SpectralTracker.ofSegmentLength(1024);

  private Workloads() {}

  /** Scenario 1, running for this many times its usual 200 s. */
  static CoupledPair scenario(int repeats) {
    double[] once = Scenarios.slowTriangle(1).truth();
    double[] target = new double[once.length * repeats];
    Arrays.setAll(target, n -> once[n % once.length]);
    return Scenarios.following(target, RATE, 1);
  }

  static double[] whiteNoise(int length) {
    return Scenarios.following(new double[length], RATE, length).x().samples();
  }

  static TimeFrequencyMap coherence(CoupledPair pair, Engine engine) {
    Signal x = Signal.of(pair.x().samples(), RATE);
    Signal y = Signal.of(pair.y().samples(), RATE);
    return Z_TRACKER.track(x, y, engine).coherence();
  }

  static boolean tracksTheTruth(CoupledPair pair, Engine engine) {
    return error(coherence(pair, engine), pair) < 0.05;
  }

  /** The RMS error of the mean over the paper's frequencies. */
  static double error(TimeFrequencyMap coherence, CoupledPair pair) {
    double[] estimate = coherence.bandMean(7, 243);
    double[] truth = pair.truthBySegment(128);
    double squares = 0;
    for (int l = 0; l < truth.length; l++) {
      squares += Math.pow(estimate[l] - truth[l], 2);
    }
    return Math.sqrt(squares / truth.length);
  }

  static TimeFrequencyMap spectrum(double[] samples, Engine engine) {
    return SPECTRAL_TRACKER.track(Signal.of(samples, RATE), engine).power();
  }

  static boolean isTrackedAsWhite(double[] noise, Engine engine) {
    return Math.abs(Statistics.mean(spectrum(noise, engine).values()) * RATE / 2 - 1) < 0.05;
  }
}
