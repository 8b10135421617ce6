// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.*;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarWhole16;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarWhole8;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarLoneFftKernels implements LoneFftKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final int SIGNS = Kernels.PAD;
  private static final int ROOTS = SIGNS + WIDTH;
  private static final int TWIDDLES = ROOTS + 2 * WIDTH;
  private static final double ALL_BITS = Double.longBitsToDouble(-1);
  private static final double[] SELECT = { ALL_BITS, 0, ALL_BITS, 0, ALL_BITS, 0, ALL_BITS, 0, ALL_BITS };

  @Override public void fold(double[] data, int re, int im, int count, double[] table, double[] out, int at) {
    int leg = 2 * count;
    int half = WIDTH / 2 * leg;
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double sign = table[SIGNS + eachLane];
      double rootR = table[ROOTS + eachLane];
      double rootI = table[ROOTS + WIDTH + eachLane];
      double minusRootI = -rootI;
      for (int n = 0; n < count; n++) {
        int last = 2 * n + half - leg;
        double sumR = fma((double) data[re + last + half], sign, (double) data[re + last]);
        double sumI = fma((double) data[im + last + half], sign, (double) data[im + last]);
        for (int j = 1; j < WIDTH / 2; j++) {
          int term = last - j * leg;
          double pairR = fma((double) data[re + term + half], sign, (double) data[re + term]);
          double pairI = fma((double) data[im + term + half], sign, (double) data[im + term]);
          double nextR = fma(sumR, rootR, fma(sumI, minusRootI, pairR));
          sumI = fma(sumR, rootI, fma(sumI, rootR, pairI));
          sumR = nextR;
        }
        int point = 2 * WIDTH * n;
        double wr = table[TWIDDLES + point + eachLane];
        double wi = table[TWIDDLES + point + WIDTH + eachLane];
        out[at + point + eachLane] = (sumR * wr) - (sumI * wi);
        out[at + point + WIDTH + eachLane] = fma(sumR, wi, sumI * wr);
      }
    }
  }

  @Override public void transform(int count, double[] work, int at) {
    switch (count) { case 8 -> ScalarWhole8.transform(work, at); case 16 -> ScalarWhole16.transform(work, at); default -> throw new IllegalArgumentException("No whole transform has length " + count); }
  }

  @Override public void interleave(double[] work, int first, int second, int count, double[] out, int at) {
    interleaveOneByOne(work, first, second, count, out, at);
  }

  static void interleaveOneByOne(double[] work, int first, int second, int count, double[] out, int at) {
    for (int k = 0; k < count; k++) {
      int a = first + 2 * WIDTH * k;
      int b = second + 2 * WIDTH * k;
      int to = at + 2 * WIDTH * k;
      for (int lane = 0; lane < WIDTH; lane += 2) {
        out[to + lane] = work[a + lane];
        out[to + lane + 1] = work[b + lane];
        out[to + WIDTH + lane] = work[a + lane + 1];
        out[to + WIDTH + lane + 1] = work[b + lane + 1];
      }
    }
  }
}
