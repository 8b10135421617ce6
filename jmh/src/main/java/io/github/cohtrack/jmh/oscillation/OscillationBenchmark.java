package io.github.cohtrack.jmh.oscillation;

import io.github.cohtrack.Signal;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.TrackedOscillations;
import io.github.cohtrack.simulate.ThetaGamma;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;

/** The gamma rhythm of 64 trials of 1000 samples: band-pass, tracking and frequencies in Hz. */
@SpeedTarget(name = "oscillations-vs-scalar", baseline = "scalar", subject = "simd", atLeast = 2.5)
public class OscillationBenchmark extends Timed {
  private final List<Signal> trials = ThetaGamma.locked(64, 2, 1);
  private final OscillationTracker tracker = OscillationTracker.ofStart(45).withBand(30, 80);

  @Setup
  public void checkAnswer() {
    check(
        simd().stream().allMatch(trial -> Math.abs(trial.frequency(0)[800] - 42) < 9),
        "seven times a theta frequency in every trial");
  }

  @Benchmark
  public List<TrackedOscillations> simd() {
    return tracker.trackTrials(trials, ONE_THREAD);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsPrepend = SCALAR)
  public List<TrackedOscillations> scalar() {
    return simd();
  }
}
