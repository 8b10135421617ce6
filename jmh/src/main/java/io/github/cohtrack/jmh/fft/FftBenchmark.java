package io.github.cohtrack.jmh.fft;

import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.jmh.fftw.FftwAlone;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Times eight complex transforms by the vector back end, and by the two libraries called directly.
 */
@SpeedTarget(
    name = "fft-vs-jtransforms",
    baseline = "jtransforms",
    subject = "vector",
    atLeast = 2.2)
@SpeedTarget(name = "fft-vs-fftw", baseline = "fftw", subject = "vector", atLeast = 0.75)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class FftBenchmark extends Timed {
  static final int BATCH = 8;

  @Param({"128", "1024", "4096"})
  public int length;

  private Runnable vector;
  private Runnable jtransforms;

  /** A state of its own, so that the other benchmarks run without FFTW. */
  @State(Scope.Benchmark)
  public static class Fftw {
    private FftwAlone alone;

    @Setup
    public void plan(FftBenchmark benchmark) {
      alone = FftwAlone.complex(benchmark.length, BATCH);
    }

    @TearDown
    public void close() {
      alone.close();
    }
  }

  @Setup
  public void plan() {
    vector = RepeatedFft.of("vector", length, BATCH);
    jtransforms = RepeatedFft.jtransformsAlone(length, BATCH);
  }

  @Benchmark
  public void vector() {
    vector.run();
  }

  @Benchmark
  @Fork(value = 1, jvmArgsPrepend = SCALAR)
  public void scalar() {
    vector.run();
  }

  @Benchmark
  public void jtransforms() {
    jtransforms.run();
  }

  @Benchmark
  public void fftw(Fftw fftw) {
    fftw.alone.execute();
  }
}
