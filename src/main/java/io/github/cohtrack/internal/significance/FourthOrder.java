package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.MomentKernels.ROW;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.significance.kernel.MomentKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * Computes G(a,b,p), the mean over n of v(a,n)·conj(v(b,n+p)), in a {@link LagLayout}. It is NaN
 * where no n has all four values. An instance keeps scratch space, and serves one caller at a time.
 */
public final class FourthOrder {
  private static final MomentKernels KERNELS = Kernels.of(MomentKernels.class);

  /** How the sums over n are taken. */
  public enum Route {
    DIRECT,
    FFT;

    /**
     * The faster route. It is chosen by a model and not by timing, so that every machine agrees.
     */
    public static Route best(LagLayout layout, int length) {
      double byFft = FftLagSums.cost(layout, length, FftLagSums.points(layout, length));
      return DirectLagSums.cost(layout, length) <= byFft ? DIRECT : FFT;
    }
  }

  private final FftLagSums byFft = new FftLagSums();

  /** Overwrites {@code out}, which has room for the layout after {@link Kernels#PAD}. */
  public void compute(
      double[] re, double[] im, LagLayout layout, Route route, double[] out, Engine engine) {
    LagProducts products = LagProducts.of(re, im, layout.window());
    if (Arrays.stream(re).noneMatch(Double::isNaN)) {
      sum(products, layout, route, out, engine);
      for (int group = 0; group < layout.groups(); group++) {
        for (int a = 1; a <= layout.lastLag(group); a++) {
          int at = layout.at(a, group, -layout.reach());
          KERNELS.divideByOverlap(out, at, layout.reach(), re.length, a, layout.firstLag(group));
        }
      }
    } else {
      double[] counts = Kernels.padded(layout.checkedLength(2));
      LagProducts presence = LagProducts.ofPresence(re, layout.window());
      sum(products, layout, route, out, Parallel.stage(engine, 0, 0.5));
      sum(presence, layout, route, counts, Parallel.stage(engine, 0.5, 1));
      divide(out, counts);
    }
  }

  /** One value of G, as {real, imaginary}. */
  public static double[] single(double[] re, double[] im, int a, int b, int p) {
    double sumRe = 0;
    double sumIm = 0;
    int count = 0;
    for (int n = Math.max(0, -p); n < re.length - Math.max(a, p + b); n++) {
      double ar = re[n] * re[n + a] + im[n] * im[n + a];
      double ai = re[n] * im[n + a] - im[n] * re[n + a];
      double br = re[n + p] * re[n + p + b] + im[n + p] * im[n + p + b];
      double bi = re[n + p] * im[n + p + b] - im[n + p] * re[n + p + b];
      if (!Double.isNaN(ar + br)) {
        sumRe += ar * br + ai * bi;
        sumIm += ai * br - ar * bi;
        count++;
      }
    }
    return new double[] {sumRe / count, sumIm / count};
  }

  private void sum(
      LagProducts products, LagLayout layout, Route route, double[] out, Engine engine) {
    if (route == Route.DIRECT) {
      DirectLagSums.sum(products, layout, out, engine);
    } else {
      byFft.sum(products, layout, out, engine);
    }
  }

  private static void divide(double[] sums, double[] counts) {
    for (int row = Kernels.PAD; row < counts.length; row += ROW) {
      for (int i = row; i < row + GROUP; i++) {
        double count = Math.rint(counts[i]);
        double scale = count > 0 ? 1 / count : Double.NaN;
        sums[i] *= scale;
        sums[i + GROUP] *= scale;
      }
    }
  }
}
