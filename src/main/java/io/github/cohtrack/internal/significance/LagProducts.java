package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.MomentKernels.ROW;

import io.github.cohtrack.internal.significance.kernel.MomentKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/** The products v(a,n) = conj(w[n])·w[n+a] of a series, which are zero where a value is missing. */
public final class LagProducts {
  private static final MomentKernels KERNELS = Kernels.of(MomentKernels.class);

  private final double[] re;
  private final double[] im;
  private final int length;

  private LagProducts(int length, int window) {
    this.re = new double[GROUP + length + window + GROUP];
    this.im = new double[re.length];
    this.length = length;
  }

  /** The products at lags below {@code window}. A missing value has a real part of NaN. */
  public static LagProducts of(double[] re, double[] im, int window) {
    LagProducts products = new LagProducts(re.length, window);
    for (int n = 0; n < re.length; n++) {
      if (!Double.isNaN(re[n])) {
        products.re[GROUP + n] = re[n];
        products.im[GROUP + n] = im[n];
      }
    }
    return products;
  }

  /** The products of a series that is 1 where this one has a value. Their sums count the terms. */
  public static LagProducts ofPresence(double[] re, int window) {
    LagProducts products = new LagProducts(re.length, window);
    for (int n = 0; n < re.length; n++) {
      products.re[GROUP + n] = Double.isNaN(re[n]) ? 0 : 1;
    }
    return products;
  }

  int length() {
    return length;
  }

  /** Fills {@code rows} rows: a group of lags at n = from to from+count-1, and then zeros. */
  void fillGroup(int firstLag, int from, int count, double[] out, int rows) {
    int first = Math.max(from, 0);
    int present = Math.min(from + count, length) - first;
    int start = Kernels.PAD + (first - from) * ROW;
    Arrays.fill(out, Kernels.PAD, start, 0);
    KERNELS.lagProducts(re, im, GROUP + first, firstLag, present, out, start);
    Arrays.fill(out, start + present * ROW, Kernels.PAD + rows * ROW, 0);
  }

  /** Fills {@code out} with one lag's products from n = {@code from} on, interleaved. */
  void fillOne(int lag, int from, double[] out) {
    Arrays.fill(out, 0);
    for (int n = Math.max(from, 0); n < Math.min(from + out.length / 2, length); n++) {
      int i = GROUP + n;
      out[2 * (n - from)] = re[i] * re[i + lag] + im[i] * im[i + lag];
      out[2 * (n - from) + 1] = re[i] * im[i + lag] - im[i] * re[i + lag];
    }
  }
}
