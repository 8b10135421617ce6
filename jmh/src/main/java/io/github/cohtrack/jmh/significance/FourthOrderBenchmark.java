package io.github.cohtrack.jmh.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;

import io.github.cohtrack.internal.Seeds;
import io.github.cohtrack.internal.significance.FourthOrder;
import io.github.cohtrack.internal.significance.FourthOrder.Route;
import io.github.cohtrack.internal.significance.LagLayout;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.jmh.peak.PeakKernels;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;

/**
 * G for N = 40 and M = 2000 at the default lag of 6N. The route is forced, which no user can do.
 */
@SpeedTarget(name = "g-vs-peak", baseline = "sameFlopsAtPeak", subject = "direct", atLeast = 0.6)
@SpeedTarget(name = "g-vs-scalar", baseline = "directScalar", subject = "direct", atLeast = 2.5)
public class FourthOrderBenchmark extends Timed {
  private static final PeakKernels PEAK = PeakKernels.forThisJvm();
  private static final int ROUNDS = 4096;
  private static final int LENGTH = 2000;
  private static final LagLayout LAYOUT = new LagLayout(40, 240);

  private final double[] re = noise(1);
  private final double[] im = noise(2);
  private final double[] g = Kernels.padded(LAYOUT.checkedLength(1));
  private final FourthOrder fourthOrder = new FourthOrder();
  private final long fusedOperations = fusedOperations();

  @Setup
  public void checkAnswer() {
    double expected = FourthOrder.single(re, im, 3, 39, -7)[0];
    int at = LAYOUT.at(3, LAYOUT.groupOf(39), -7) + GROUP - 1;
    check(Math.abs(direct()[at] - expected) < 1e-10, "the plain G from the direct route");
    check(Math.abs(byFft()[at] - expected) < 1e-10, "the plain G from the FFT route");
    check(Arrays.stream(sameFlopsAtPeak()).sum() > 0.999 * fusedOperations, "as many flops");
  }

  @Benchmark
  public double[] direct() {
    fourthOrder.compute(re, im, LAYOUT, Route.DIRECT, g, ONE_THREAD);
    return g;
  }

  @Benchmark
  @Fork(value = 1, jvmArgsPrepend = SCALAR)
  public double[] directScalar() {
    return direct();
  }

  @Benchmark
  public double[] byFft() {
    fourthOrder.compute(re, im, LAYOUT, Route.FFT, g, ONE_THREAD);
    return g;
  }

  @Benchmark
  public double[] sameFlopsAtPeak() {
    double[] sums = new double[GROUP * PeakKernels.CHAINS];
    for (long call = fusedOperations / sums.length / ROUNDS; call > 0; call--) {
      PEAK.multiplyAdd(sums, 1, ROUNDS);
    }
    return sums;
  }

  /**
   * The multiply-adds in G: four for each term of each stored value, less mirror images and
   * padding.
   */
  private static long fusedOperations() {
    long terms = 0;
    for (int b = 1; b < LAYOUT.window(); b++) {
      for (int a = 1; a <= LAYOUT.lastLag(LAYOUT.groupOf(b)); a++) {
        for (int p = -LAYOUT.reach(); p <= LAYOUT.reach(); p++) {
          terms += LENGTH - Math.max(a, p + b) + Math.min(0, p);
        }
      }
    }
    return 4 * terms;
  }

  private static double[] noise(long seed) {
    return DoubleStream.generate(Seeds.random(seed)::nextGaussian).limit(LENGTH).toArray();
  }
}
