package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.significance.kernel.MomentKernels;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * x2 and xi from two stored G.
 *
 * <p>Both weigh D(a,b,p) by the number of ways in which one of X windows holds the pair a and one
 * holds the pair b, p later; x2 is the case X = 1. That count is the triangle max(0, X-|k|) summed
 * over two boxes, so four values of the triangle's double running sum give it.
 */
final class WindowedMoments {
  private static final MomentKernels KERNELS = Kernels.of(MomentKernels.class);

  private final SelfCorrelations x;
  private final SelfCorrelations y;
  private final LagLayout layout;
  private final Autocorrelation u;

  private WindowedMoments(SelfCorrelations x, SelfCorrelations y) {
    this.x = x;
    this.y = y;
    layout = x.layout;
    u = x.m.timesConjugate(y.m);
  }

  static Moments of(SelfCorrelations x, SelfCorrelations y, Windows windows, Engine engine) {
    WindowedMoments moments = new WindowedMoments(x, y);
    double c = moments.u.expectedSquare();
    double ofOne = moments.weightedSum(1, windows.window - 2, Parallel.stage(engine, 0, 0.2));
    double ofAll =
        moments.weightedSum(windows.defined(), x.layout.reach(), Parallel.stage(engine, 0.2, 1));
    double all = windows.defined() * c;
    return new Moments(
        windows.window, c, 2 * ofOne / (c * c), 2 * ofAll / (all * all), windows.unit);
  }

  private double weightedSum(int windows, int reach, Engine engine) {
    int window = layout.window();
    int zero = reach + window + GROUP;
    double[] table = doubleSumOfTriangle(windows, zero);
    double[] byGroup = new double[layout.groups()];
    Parallel.run(
        engine,
        byGroup.length,
        () -> {
          double[] expected = new double[GROUP];
          double[] sums = new double[GROUP];
          return group -> {
            int firstB = layout.firstLag(group);
            for (int a = 1; a <= layout.lastLag(group); a++) {
              for (int lane = 0; lane < GROUP; lane++) {
                int b = firstB + lane;
                expected[lane] = b < 1 ? Double.NaN : u.re[a] * u.re[b] + u.im[a] * u.im[b];
              }
              KERNELS.weightedExcess(
                  x.g,
                  y.g,
                  layout.at(a, group, -reach),
                  2 * reach + 1,
                  expected,
                  table,
                  zero - reach,
                  window - a,
                  firstB - window,
                  sums);
              // A block off the diagonal also stands for its mirror image, which is not stored.
              byGroup[group] += (a < firstB ? 2 : 1) * sum(sums);
            }
          };
        });
    return sum(byGroup);
  }

  /**
   * The sums are whole numbers, so they are exact. Where they start does not matter, because that
   * adds a straight line, which cancels among the four values that are read.
   */
  private static double[] doubleSumOfTriangle(int height, int zero) {
    double[] table = new double[2 * zero + 1];
    double slope = 0;
    for (int i = 1; i < table.length; i++) {
      slope += Math.max(0, height - Math.abs(i - 1 - zero));
      table[i] = table[i - 1] + slope;
    }
    return table;
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
