package io.github.cohtrack.jmh.oscillation;

import io.github.cohtrack.Signal;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The tracker and the synchronisation index on 50,000 samples, and on ten times as many. */
@SpeedTarget(
    name = "linear-growth",
    baseline = "track",
    subject = "trackTenfold",
    factor = 10,
    atLeast = 0.75)
@SpeedTarget(
    name = "linear-growth",
    baseline = "sync",
    subject = "syncTenfold",
    factor = 10,
    atLeast = 0.75)
public class OscillationGrowthBenchmark extends Timed {
  private final Signal brief = lockedTones(50_000);
  private final Signal lengthy = lockedTones(500_000);
  private final OscillationTracker tracker = OscillationTracker.ofStart(55).withBand(30, 80);
  private final PhaseSynchrony synchrony = PhaseSynchrony.ofRatio(7, 1);

  private static Signal lockedTones(int length) {
    return Signal.of(
        IntStream.range(0, length)
            .mapToDouble(n -> 2 * Math.PI * 6 * n / 250)
            .map(theta -> Math.cos(theta) + Math.cos(7 * theta))
            .toArray(),
        250);
  }

  @Setup
  public void checkAnswer() {
    check(Math.abs(track()[40_000] - 42) < 0.01, "42 Hz");
    check(sync()[40_000] > 0.999, "an index of 1");
  }

  @Benchmark
  public double[] track() {
    return tracker.track(brief, ONE_THREAD).frequency(0);
  }

  @Benchmark
  public double[] trackTenfold() {
    return tracker.track(lengthy, ONE_THREAD).frequency(0);
  }

  @Benchmark
  public double[] sync() {
    return synchrony.measure(brief, brief, ONE_THREAD).index();
  }

  @Benchmark
  public double[] syncTenfold() {
    return synchrony.measure(lengthy, lengthy, ONE_THREAD).index();
  }
}
