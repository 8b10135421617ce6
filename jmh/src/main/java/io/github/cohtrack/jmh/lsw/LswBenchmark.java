package io.github.cohtrack.jmh.lsw;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.Timed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;

/** The correlation map of 200,000 samples: with and without SIMD, and at windows far apart. */
public class LswBenchmark extends Timed {
  private final LswWorkload workload = new LswWorkload(200_000);

  @Setup
  public void checkAnswer() {
    check(LswWorkload.isRight(simd()), "a correlation of 0.6");
  }

  @Benchmark
  public TimeFrequencyMap simd() {
    return workload.correlation(LswWorkload.METHOD, ONE_THREAD);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsPrepend = SCALAR)
  public TimeFrequencyMap scalar() {
    return simd();
  }

  @Benchmark
  public TimeFrequencyMap halfWindow50() {
    return workload.correlation(LswWorkload.METHOD.withHalfWindow(50), ONE_THREAD);
  }

  @Benchmark
  public TimeFrequencyMap halfWindow50000() {
    return workload.correlation(LswWorkload.METHOD.withHalfWindow(50_000), ONE_THREAD);
  }
}
