package io.github.cohtrack.jmh.fftw;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.fftw.FftwBackend;
import io.github.cohtrack.fftw.FftwSettings;
import io.github.cohtrack.jmh.Timed;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Compares the FFTW back end with FFTW alone, on a forward and an inverse batch. The difference is
 * the cost of copying, and of plans that were made with less effort.
 */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class FftwBackendBenchmark extends Timed {
  @Param({"128", "1024", "4096"})
  public int length;

  @Param("8")
  public int batch;

  /** The baseline. Its wisdom must not reach the JVM that times the back end. */
  @State(Scope.Benchmark)
  public static class Alone {
    FftwAlone fftw;

    @Setup
    public void plan(FftwBackendBenchmark shape) {
      fftw = FftwAlone.complex(shape.length, shape.batch);
    }

    @TearDown
    public void close() {
      fftw.close();
    }
  }

  /** The back end, with a plan and its arrays. */
  @State(Scope.Benchmark)
  public static class Backend {
    @Param({"ESTIMATE", "MEASURE"})
    public FftwSettings.Effort effort = FftwSettings.Effort.ESTIMATE;

    FftwBackend fftw;
    FftPlan plan;
    double[] data;
    double[] scratch;

    @Setup
    public void plan(FftwBackendBenchmark shape) {
      fftw = FftwSettings.standard().withEffort(effort).open();
      plan = fftw.plan(shape.length, shape.batch);
      data = new double[2 * shape.length * shape.batch];
      scratch = new double[plan.scratchLength()];
      data[0] = 1;
      plan.forward(data, 0, scratch);
      check(Math.abs(data[data.length - 2 * shape.batch] - 1) < 1e-12, "a flat spectrum");
      // Zeros take as long as other numbers, and stay finite however often they are transformed.
      Arrays.fill(data, 0);
    }

    @TearDown
    public void close() {
      fftw.close();
    }
  }

  @Benchmark
  public void alone(Alone alone) {
    alone.fftw.execute();
    alone.fftw.execute();
  }

  @Benchmark
  public void backend(Backend backend) {
    backend.plan.forward(backend.data, 0, backend.scratch);
    backend.plan.inverse(backend.data, 0, backend.scratch);
  }
}
