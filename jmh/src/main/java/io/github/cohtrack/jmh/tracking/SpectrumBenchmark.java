package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The spectral tracker on 1,000,000 samples, T = 1024, smoothed. */
@SpeedTarget(name = "spectrum-vs-scalar", baseline = "scalar", subject = "simd", atLeast = 2.2)
@SpeedTarget(
    name = "spectrum-threads",
    baseline = "simd",
    subject = "simdOnTwoThreads",
    atLeast = 1.6)
@Warmup(iterations = 6, time = 1)
public class SpectrumBenchmark extends Timed {
  private final double[] noise = Workloads.whiteNoise(1_000_000);

  @Setup
  public void checkAnswer() {
    check(Workloads.isTrackedAsWhite(noise, ONE_THREAD), "a density of 2/rate");
  }

  @Benchmark
  public TimeFrequencyMap simd() {
    return Workloads.spectrum(noise, ONE_THREAD);
  }

  @Benchmark
  public TimeFrequencyMap simdOnTwoThreads() {
    return Workloads.spectrum(noise, TWO_THREADS);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsPrepend = SCALAR)
  public TimeFrequencyMap scalar() {
    return Workloads.spectrum(noise, ONE_THREAD);
  }
}
