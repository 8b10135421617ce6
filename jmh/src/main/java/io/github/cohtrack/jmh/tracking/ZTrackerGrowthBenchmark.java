package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.simulate.CoupledPair;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Times the z-tracker on a record ten times as long as scenario 1, and with a second thread. */
@SpeedTarget(
    name = "ztracker-threads",
    baseline = "tenfold",
    subject = "tenfoldOnTwoThreads",
    atLeast = 1.6)
@SpeedTarget(
    name = "linear-growth",
    baseline = "once",
    subject = "tenfold",
    factor = 10,
    atLeast = 0.75)
@Warmup(iterations = 6, time = 1)
public class ZTrackerGrowthBenchmark extends Timed {
  private final CoupledPair brief = Workloads.scenario(1);
  private final CoupledPair lengthy = Workloads.scenario(10);

  @Setup
  public void checkAnswer() {
    check(Workloads.tracksTheTruth(lengthy, TWO_THREADS), "an RMS error under 0.05");
  }

  @Benchmark
  public TimeFrequencyMap once() {
    return Workloads.coherence(brief, ONE_THREAD);
  }

  @Benchmark
  public TimeFrequencyMap tenfold() {
    return Workloads.coherence(lengthy, ONE_THREAD);
  }

  @Benchmark
  public TimeFrequencyMap tenfoldOnTwoThreads() {
    return Workloads.coherence(lengthy, TWO_THREADS);
  }
}
