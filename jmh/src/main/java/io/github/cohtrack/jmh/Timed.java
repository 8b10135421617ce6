package io.github.cohtrack.jmh;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.simd.Handover;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that all benchmarks share. Each checks its answer once, in its set-up. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 15, time = 120, timeUnit = TimeUnit.MILLISECONDS)
// Touching the heap in advance keeps the operating system's page faults out of the timings.
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms640m", "-XX:+AlwaysPreTouch"})
@State(Scope.Benchmark)
public abstract class Timed {
  /**
   * The JVM flag that runs a benchmark on the scalar twins: {@code @Fork(jvmArgsPrepend = SCALAR)}.
   */
  public static final String SCALAR = "-Dcohtrack.kernels=scalar";

  /** The JVM flag that runs vector kernels from the first call on. */
  public static final String SIMD = "-Dcohtrack.kernels=simd";

  protected static final Engine ONE_THREAD = Engine.standard().withThreads(1);
  protected static final Engine TWO_THREADS = Engine.standard().withThreads(2);

  static {
    // A benchmark times the state that a long job reaches, so it gets there without pauses.
    Handover.hurry();
  }

  /** Stops the run if what is about to be timed gives a wrong answer. */
  protected static void check(boolean right, String expectation) {
    if (!right) {
      throw new IllegalStateException("The benchmark's answer is wrong: expected " + expectation);
    }
  }
}
