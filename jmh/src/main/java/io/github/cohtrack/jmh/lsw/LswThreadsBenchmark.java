package io.github.cohtrack.jmh.lsw;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The correlation map of a million samples on eight levels, with one thread and with two. */
@SpeedTarget(name = "lsw-threads", baseline = "oneThread", subject = "twoThreads", atLeast = 1.6)
public class LswThreadsBenchmark extends Timed {
  private final LswWorkload workload = new LswWorkload(1_000_000);

  @Setup
  public void checkAnswer() {
    check(LswWorkload.isRight(twoThreads()), "a correlation of 0.6");
  }

  @Benchmark
  public TimeFrequencyMap oneThread() {
    return workload.correlation(LswWorkload.METHOD, ONE_THREAD);
  }

  @Benchmark
  public TimeFrequencyMap twoThreads() {
    return workload.correlation(LswWorkload.METHOD, TWO_THREADS);
  }
}
