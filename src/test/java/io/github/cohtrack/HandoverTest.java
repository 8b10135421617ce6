package io.github.cohtrack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.simd.RowKernels;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.simulate.SignalPair;
import io.github.cohtrack.testing.ChildJvm;
import io.github.cohtrack.testing.Noise;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** What a program sees as its JVM moves from scalar to vector kernels. */
class HandoverTest {
  private static final String SCALAR = "-Dcohtrack.kernels=scalar";

  /** Prints a hash of every array of every estimator, on a pair that gets whitened. */
  static final class EveryArray {
    public static void main(String[] args) {
      SignalPair pair = RealisticScenario.BROWN.simulate(1);
      Signal x = Signal.of(Arrays.copyOf(pair.x().samples(), 3001), 1000);
      Signal y = Signal.of(Arrays.copyOf(pair.y().samples(), 3001), 1000);
      for (Estimator estimator : Estimator.values()) {
        for (NamedArray array : estimator.run(x, y, Engine.standard()).arrays()) {
          System.out.println(
              estimator + " " + array.name() + " " + Arrays.hashCode(array.values()));
        }
      }
    }
  }

  /** Goes on until the row kernels have moved. It would hang if they never did. */
  static final class LongJob {
    public static void main(String[] args) throws ReflectiveOperationException {
      double[] first = track();
      System.out.println("moved at first: " + rowKernelsHaveMoved());
      boolean same = true;
      while (!rowKernelsHaveMoved()) {
        same &= Arrays.equals(track(), first);
      }
      System.out.println("same bits: " + (same && Arrays.equals(track(), first)));
      System.out.println(
          "keep the JVM alive: "
              + Thread.getAllStackTraces().keySet().stream()
                  .filter(thread -> !thread.isDaemon())
                  .map(Thread::getName)
                  .toList());
    }
  }

  /** Warms up on purpose. */
  static final class RealTimeJob {
    public static void main(String[] args) throws ReflectiveOperationException {
      boolean warm = Engine.warmUp(HandoverTest::track);
      System.out.println(warm + " " + rowKernelsHaveMoved());
    }
  }

  private static double[] track() {
    Signal x = Signal.of(Noise.white(8192, 1), 1000);
    Signal y = Signal.of(Noise.white(8192, 2), 1000);
    return ZTracker.ofSegmentLength(64).track(x, y).coherence().values();
  }

  private static boolean rowKernelsHaveMoved() throws ReflectiveOperationException {
    for (Field field : Kernels.of(RowKernels.class).getClass().getDeclaredFields()) {
      field.setAccessible(true);
      if (field.get(null) instanceof Gate gate && gate.isOpen()) {
        return true;
      }
    }
    return false;
  }

  @Test
  void everyArrayHasTheSameBitsOnEitherTwin() throws Exception {
    assumeTrue(Kernels.choice().simd());
    List<String> scalar = ChildJvm.run(EveryArray.class, SCALAR);

    assertThat(scalar).hasSizeGreaterThan(Estimator.values().length);
    assertThat(ChildJvm.run(EveryArray.class, "-Dcohtrack.kernels=simd")).isEqualTo(scalar);
  }

  @Test
  void aLongJobMovesToVectorsUnseenAndItsJvmEnds() throws Exception {
    assumeTrue(Kernels.choice().simd());
    assertThat(ChildJvm.run(LongJob.class))
        .containsExactly("moved at first: false", "same bits: true", "keep the JVM alive: [main]");
  }

  @Test
  void warmingUpMovesTheKernels() throws Exception {
    assumeTrue(Kernels.choice().simd());
    assertThat(ChildJvm.run(RealTimeJob.class)).containsExactly("true true");
  }

  @Test
  void anInterruptEndsTheWarmUp() {
    assertThatThrownBy(() -> Engine.warmUp(Thread.currentThread()::interrupt))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
