package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The spectral tracker on 200,000 samples, and on ten times as many. */
@SpeedTarget(
    name = "linear-growth",
    baseline = "once",
    subject = "tenfold",
    factor = 10,
    atLeast = 0.75)
@Warmup(iterations = 6, time = 1)
public class SpectrumGrowthBenchmark extends Timed {
  private final double[] brief = Workloads.whiteNoise(200_000);
  private final double[] lengthy = Workloads.whiteNoise(2_000_000);

  @Setup
  public void checkAnswer() {
    check(Workloads.isTrackedAsWhite(lengthy, ONE_THREAD), "a density of 2/rate");
  }

  @Benchmark
  public TimeFrequencyMap once() {
    return Workloads.spectrum(brief, ONE_THREAD);
  }

  @Benchmark
  public TimeFrequencyMap tenfold() {
    return Workloads.spectrum(lengthy, ONE_THREAD);
  }
}
