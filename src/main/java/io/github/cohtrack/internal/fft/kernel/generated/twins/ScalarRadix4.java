// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.generated.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarRadix4 {
  private static final int WIDTH = Kernels.LANES;
  private static final int PITCH = WorkArea.FIRST_PITCH * WIDTH;

  public static void first(double[] data, int re, int im, int step, int count, double[] work, int at) {
    int leg = count * step;
    for (int b = 0; b < count; b++) {
      int fromRe = re + b * step;
      int fromIm = im + b * step;
      int to = at + b * 2 * WIDTH;
      for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
        double x0r = data[fromRe + eachLane];
        double x0i = data[fromIm + eachLane];
        double x2r = data[fromRe + 2 * leg + eachLane];
        double x2i = data[fromIm + 2 * leg + eachLane];
        double sum0r = x0r + x2r;
        double sum0i = x0i + x2i;
        double dif0r = x0r - x2r;
        double dif0i = x0i - x2i;
        double x1r = data[fromRe + leg + eachLane];
        double x1i = data[fromIm + leg + eachLane];
        double x3r = data[fromRe + 3 * leg + eachLane];
        double x3i = data[fromIm + 3 * leg + eachLane];
        double sum1r = x1r + x3r;
        double sum1i = x1i + x3i;
        double dif1r = x1r - x3r;
        double dif1i = x1i - x3i;
        work[to + eachLane] = sum0r + sum1r;
        work[to + WIDTH + eachLane] = sum0i + sum1i;
        work[to + PITCH + eachLane] = dif0r + dif1i;
        work[to + PITCH + WIDTH + eachLane] = dif0i - dif1r;
        work[to + 2 * PITCH + eachLane] = sum0r - sum1r;
        work[to + 2 * PITCH + WIDTH + eachLane] = sum0i - sum1i;
        work[to + 3 * PITCH + eachLane] = dif0r - dif1i;
        work[to + 3 * PITCH + WIDTH + eachLane] = dif0i + dif1r;
      }
    }
  }

  public static void join(double[] work, int at, int pitch, int count, double[] twiddles, double[] out, int re, int im, int step) {
    int leg = count * step;
    for (int k = 0; k < count; k++) {
      int from = at + k * pitch;
      int w = k * 6;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double w2r = (double) twiddles[w + 2];
      double w2i = (double) twiddles[w + 3];
      double w1r = (double) twiddles[w];
      double w1i = (double) twiddles[w + 1];
      double w3r = (double) twiddles[w + 4];
      double w3i = (double) twiddles[w + 5];
      for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
        double x0r = work[from + eachLane];
        double x0i = work[from + WIDTH + eachLane];
        double in2r = work[from + 4 * WIDTH + eachLane];
        double in2i = work[from + 5 * WIDTH + eachLane];
        double x2r = (in2r * w2r) - (in2i * w2i);
        double x2i = fma(in2r, w2i, in2i * w2r);
        double sum0r = x0r + x2r;
        double sum0i = x0i + x2i;
        double dif0r = x0r - x2r;
        double dif0i = x0i - x2i;
        double in1r = work[from + 2 * WIDTH + eachLane];
        double in1i = work[from + 3 * WIDTH + eachLane];
        double x1r = (in1r * w1r) - (in1i * w1i);
        double x1i = fma(in1r, w1i, in1i * w1r);
        double in3r = work[from + 6 * WIDTH + eachLane];
        double in3i = work[from + 7 * WIDTH + eachLane];
        double x3r = (in3r * w3r) - (in3i * w3i);
        double x3i = fma(in3r, w3i, in3i * w3r);
        double sum1r = x1r + x3r;
        double sum1i = x1i + x3i;
        double dif1r = x1r - x3r;
        double dif1i = x1i - x3i;
        out[toRe + eachLane] = sum0r + sum1r;
        out[toIm + eachLane] = sum0i + sum1i;
        out[toRe + leg + eachLane] = dif0r + dif1i;
        out[toIm + leg + eachLane] = dif0i - dif1r;
        out[toRe + 2 * leg + eachLane] = sum0r - sum1r;
        out[toIm + 2 * leg + eachLane] = sum0i - sum1i;
        out[toRe + 3 * leg + eachLane] = dif0r - dif1i;
        out[toIm + 3 * leg + eachLane] = dif0i + dif1r;
      }
    }
  }
}
