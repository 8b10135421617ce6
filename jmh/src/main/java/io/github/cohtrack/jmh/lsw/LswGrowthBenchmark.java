package io.github.cohtrack.jmh.lsw;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Eight levels of 200,000 samples, and of ten times as many; the windows grow with the length. */
@SpeedTarget(
    name = "linear-growth",
    baseline = "once",
    subject = "tenfold",
    factor = 10,
    atLeast = 0.75)
public class LswGrowthBenchmark extends Timed {
  private final LswWorkload brief = new LswWorkload(200_000);
  private final LswWorkload lengthy = new LswWorkload(2_000_000);

  @Setup
  public void checkAnswer() {
    check(LswWorkload.isRight(once()), "a correlation of 0.6");
  }

  @Benchmark
  public TimeFrequencyMap once() {
    return brief.correlation(LswWorkload.METHOD, ONE_THREAD);
  }

  @Benchmark
  public TimeFrequencyMap tenfold() {
    return lengthy.correlation(LswWorkload.METHOD, ONE_THREAD);
  }
}
