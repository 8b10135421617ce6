// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.*;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarRadix10;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarRadix16;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarRadix2;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarRadix3;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarRadix4;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarRadix5;
import io.github.cohtrack.internal.fft.kernel.generated.twins.ScalarRadix8;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarFftKernels implements FftKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final int EARLY_CALLS = 200;
  private static final int IDLE_CALLS = 200;
  private static final int[] FIRST_CALLS = new int[17];
  private static final int[] JOIN_CALLS = new int[17];

  private static int idleCalls(int[] calls, int radix, int count) {
    if (count == 0 || calls[radix] >= EARLY_CALLS) {
      return 0;
    }
    calls[radix]++;
    return IDLE_CALLS;
  }

  @Override public int width() {
    return WIDTH;
  }

  @Override public void first(int radix, double[] data, int re, int im, int step, int count, double[] work, int at) {
    for (int idle = idleCalls(FIRST_CALLS, radix, count); idle > 0; idle--) {
      first(radix, data, re, im, step, 0, work, at);
    }
    switch (radix) { case 2 -> ScalarRadix2.first(data, re, im, step, count, work, at); case 3 -> ScalarRadix3.first(data, re, im, step, count, work, at); case 4 -> ScalarRadix4.first(data, re, im, step, count, work, at); case 5 -> ScalarRadix5.first(data, re, im, step, count, work, at); case 8 -> ScalarRadix8.first(data, re, im, step, count, work, at); case 10 -> ScalarRadix10.first(data, re, im, step, count, work, at); case 16 -> ScalarRadix16.first(data, re, im, step, count, work, at); default -> throw new IllegalArgumentException("No first pass has radix " + radix); }
  }

  @Override public void join(int radix, double[] work, int at, int pitch, int count, double[] twiddles, double[] out, int re, int im, int step) {
    for (int idle = idleCalls(JOIN_CALLS, radix, count); idle > 0; idle--) {
      join(radix, work, at, pitch, 0, twiddles, out, re, im, step);
    }
    switch (radix) { case 2 -> ScalarRadix2.join(work, at, pitch, count, twiddles, out, re, im, step); case 3 -> ScalarRadix3.join(work, at, pitch, count, twiddles, out, re, im, step); case 4 -> ScalarRadix4.join(work, at, pitch, count, twiddles, out, re, im, step); case 5 -> ScalarRadix5.join(work, at, pitch, count, twiddles, out, re, im, step); case 8 -> ScalarRadix8.join(work, at, pitch, count, twiddles, out, re, im, step); case 10 -> ScalarRadix10.join(work, at, pitch, count, twiddles, out, re, im, step); default -> throw new IllegalArgumentException("No joining pass has radix " + radix); }
  }

  @Override public void multiply(double[] data, int re, int im, int step, double[] factors, double[] out, int outRe, int outIm, int outStep) {
    for (int n = 0; n < factors.length / 2; n++) {
      double wr = (double) factors[2 * n];
      double wi = (double) factors[2 * n + 1];
      multiplyLanes1(data, re, im, step, out, outRe, outIm, outStep, n, wr, wi);
    }
  }

  private static void multiplyLanes1(double[] data, int re, int im, int step, double[] out, int outRe, int outIm, int outStep, int n, double wr, double wi) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double xr = data[re + n * step + eachLane];
      double xi = data[im + n * step + eachLane];
      out[outRe + n * outStep + eachLane] = (xr * wr) - (xi * wi);
      out[outIm + n * outStep + eachLane] = fma(xr, wi, xi * wr);
    }
  }

  @Override public void multiplyWithTable(double[] data, int re, int im, int step, double[] factors, double[] table, int tableRe, int tableIm) {
    for (int n = 0; n < factors.length / 2; n++) {
      double fr = (double) factors[2 * n];
      double fi = (double) factors[2 * n + 1];
      multiplyWithTableLanes1(data, re, im, step, table, tableRe, tableIm, n, fr, fi);
    }
  }

  private static void multiplyWithTableLanes1(double[] data, int re, int im, int step, double[] table, int tableRe, int tableIm, int n, double fr, double fi) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double tr = table[tableRe + n * step + eachLane];
      double ti = table[tableIm + n * step + eachLane];
      double wr = (tr * fr) - (ti * fi);
      double wi = fma(tr, fi, ti * fr);
      double xr = data[re + n * step + eachLane];
      double xi = data[im + n * step + eachLane];
      data[re + n * step + eachLane] = (xr * wr) - (xi * wi);
      data[im + n * step + eachLane] = fma(xr, wi, xi * wr);
    }
  }
}
