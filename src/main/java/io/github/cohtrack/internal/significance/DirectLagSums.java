package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.LAGS;
import static io.github.cohtrack.internal.significance.kernel.MomentKernels.ROW;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.significance.kernel.MomentKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * Takes the sums over n of v(a,n)·conj(v(b,n+p)) directly, several lags p at a time in registers.
 */
final class DirectLagSums {
  private static final MomentKernels KERNELS = Kernels.of(MomentKernels.class);

  /** This many values are summed in one pass, which keeps a group's rows within a 256 KB cache. */
  private static final int STRETCH = 2048;

  private DirectLagSums() {}

  /** The modelled time for one block, in CPU cycles with 512-bit vectors. */
  static double cost(LagLayout layout, int length) {
    return 2.0 * (layout.lags() + LAGS / 2.0) * length;
  }

  static void sum(LagProducts products, LagLayout layout, double[] out, Engine engine) {
    Arrays.fill(out, 0);
    int length = products.length();
    int stretch = Math.min(STRETCH, length);
    double[][] groups = new double[layout.groups()][Kernels.PAD + stretch * ROW];
    int margin = layout.reach() + LAGS;
    for (int start = 0; start < length; start += stretch) {
      int from = start;
      int to = Math.min(from + stretch, length);
      for (int group = 0; group < groups.length; group++) {
        products.fillGroup(layout.firstLag(group), from, to - from, groups[group], stretch);
      }
      Parallel.run(
          Parallel.stage(engine, (double) from / length, (double) to / length),
          layout.window() - 1,
          () -> {
            double[] one = new double[2 * (stretch + 2 * margin)];
            return task -> {
              int a = task + 1;
              products.fillOne(a, from - margin, one);
              for (int group = layout.groupOf(a); group < groups.length; group++) {
                for (int p = -layout.reach(); p <= layout.reach(); p += LAGS) {
                  // The range counts positions n + p of the second factor, and covers only those at
                  // which the first factor exists.
                  int first = Math.max(from, p);
                  int count = Math.min(to, length - a + p + LAGS - 1) - first;
                  KERNELS.correlate(
                      one,
                      2 * (first - p - from + margin),
                      groups[group],
                      Kernels.PAD + (first - from) * ROW,
                      count,
                      out,
                      layout.at(a, group, p));
                }
              }
            };
          });
    }
  }
}
