package io.github.cohtrack.jmh.fft;

import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.jmh.fftw.FftwAlone;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Times one complex transform, which has no neighbours to fill the lanes. */
@SpeedTarget(name = "fft-alone-vs-fftw", baseline = "fftw", subject = "standard", atLeast = 0.6)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class LoneFftBenchmark extends Timed {
  @Param({"128", "1024", "4096"})
  public int length;

  private Runnable standard;

  /** A state of its own, so that the other benchmark runs without FFTW. */
  @State(Scope.Benchmark)
  public static class Fftw {
    private FftwAlone alone;

    @Setup
    public void plan(LoneFftBenchmark benchmark) {
      alone = FftwAlone.complex(benchmark.length, 1);
    }

    @TearDown
    public void close() {
      alone.close();
    }
  }

  @Setup
  public void plan() {
    standard = RepeatedFft.of("auto", length, 1);
  }

  @Benchmark
  public void standard() {
    standard.run();
  }

  @Benchmark
  public void fftw(Fftw fftw) {
    fftw.alone.execute();
  }
}
