package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.jmh.fftw.FftwAlone;
import io.github.cohtrack.simulate.CoupledPair;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The z-tracker on scenario 1: 200,000 samples, T = 128, smoothed. */
@SpeedTarget(name = "ztracker-vs-fftw", baseline = "fftwAlone", subject = "simd", atLeast = 0.4)
@SpeedTarget(name = "ztracker-vs-scalar", baseline = "scalar", subject = "simd", atLeast = 2.5)
@SpeedTarget(name = "ztracker-complete", baseline = "simd", subject = "everyArray", atLeast = 0.125)
@Warmup(iterations = 6, time = 1)
public class ZTrackerBenchmark extends Timed {
  private final CoupledPair pair = Workloads.scenario(1);

  /** The baseline, which does only one complex transform for each segment of each channel. */
  @State(Scope.Benchmark)
  public static class Transforms {
    final FftwAlone fftw = FftwAlone.complex(128, 3124);

    @TearDown
    public void close() {
      fftw.close();
    }
  }

  @Setup
  public void checkAnswer() {
    check(Workloads.tracksTheTruth(pair, ONE_THREAD), "an RMS error under 0.05");
    TrackedCoherence result = Workloads.Z_TRACKER.track(pair.x(), pair.y(), ONE_THREAD);
    check(
        Math.abs(Statistics.mean(result.chance()) - result.nullLimit()) < 0.015,
        "the chance level of white noise");
  }

  @Benchmark
  public TimeFrequencyMap simd() {
    return Workloads.coherence(pair, ONE_THREAD);
  }

  /** The tracker remembers the null limit, which does not depend on the signals. */
  @Benchmark
  public void everyArray(Blackhole sink) {
    for (NamedArray array : Workloads.Z_TRACKER.track(pair.x(), pair.y(), ONE_THREAD).arrays()) {
      sink.consume(array.values());
    }
  }

  @Benchmark
  @Fork(value = 1, jvmArgsPrepend = SCALAR)
  public TimeFrequencyMap scalar() {
    return Workloads.coherence(pair, ONE_THREAD);
  }

  @Benchmark
  public void fftwAlone(Transforms transforms) {
    transforms.fftw.execute();
  }
}
