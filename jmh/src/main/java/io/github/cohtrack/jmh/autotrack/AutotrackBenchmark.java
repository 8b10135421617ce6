package io.github.cohtrack.jmh.autotrack;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.simulate.Scenarios;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** What the cross-validated tracker costs beside the z-tracker, on scenario 1. */
@SpeedTarget(
    name = "autotrack-vs-ztracker",
    baseline = "ztracker",
    subject = "autotrack",
    atLeast = 0.04)
@Warmup(iterations = 8, time = 1)
public class AutotrackBenchmark extends Timed {
  private final ZTracker zTracker = ZTracker.ofSegmentLength(Trial.SEGMENT);
  private final Trial trial = new Trial(Scenarios.slowTriangle(1));

  static TimeFrequencyMap track(Trial trial) {
    return AutoTracker.ofSegmentLength(Trial.SEGMENT)
        .track(trial.x, trial.y, ONE_THREAD)
        .coherence();
  }

  static void checkError(Trial trial, TimeFrequencyMap map, double most) {
    check(Trial.meanSquare(trial.errors(map, false)) < most * most, "an RMS error under " + most);
  }

  @Setup
  public void checkAnswer() {
    checkError(trial, autotrack(), 0.035);
    checkError(trial, ztracker(), 0.15);
  }

  @Benchmark
  public TimeFrequencyMap ztracker() {
    return zTracker.track(trial.x, trial.y, ONE_THREAD).coherence();
  }

  @Benchmark
  public TimeFrequencyMap autotrack() {
    return track(trial);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsPrepend = SCALAR)
  public TimeFrequencyMap autotrackScalar() {
    return track(trial);
  }
}
