package io.github.cohtrack.jmh.autotrack;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The cross-validated tracker on scenario 1 and on ten times as much. */
@SpeedTarget(
    name = "linear-growth",
    baseline = "once",
    subject = "tenfold",
    factor = 10,
    atLeast = 0.75)
@Warmup(iterations = 8, time = 1)
public class AutotrackGrowthBenchmark extends Timed {
  private final Trial brief = Trial.triangle(20_000, 200_000, 1);
  private final Trial lengthy = Trial.triangle(20_000, 2_000_000, 1);

  @Setup
  public void checkAnswer() {
    AutotrackBenchmark.checkError(lengthy, tenfold(), 0.035);
  }

  @Benchmark
  public TimeFrequencyMap once() {
    return AutotrackBenchmark.track(brief);
  }

  @Benchmark
  public TimeFrequencyMap tenfold() {
    return AutotrackBenchmark.track(lengthy);
  }
}
