// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.generated.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarRadix2 {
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
        double x1r = data[fromRe + leg + eachLane];
        double x1i = data[fromIm + leg + eachLane];
        work[to + eachLane] = x0r + x1r;
        work[to + WIDTH + eachLane] = x0i + x1i;
        work[to + PITCH + eachLane] = x0r - x1r;
        work[to + PITCH + WIDTH + eachLane] = x0i - x1i;
      }
    }
  }

  public static void join(double[] work, int at, int pitch, int count, double[] twiddles, double[] out, int re, int im, int step) {
    int leg = count * step;
    for (int k = 0; k < count; k++) {
      int from = at + k * pitch;
      int w = k * 2;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double w1r = (double) twiddles[w];
      double w1i = (double) twiddles[w + 1];
      for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
        double x0r = work[from + eachLane];
        double x0i = work[from + WIDTH + eachLane];
        double in1r = work[from + 2 * WIDTH + eachLane];
        double in1i = work[from + 3 * WIDTH + eachLane];
        double x1r = (in1r * w1r) - (in1i * w1i);
        double x1i = fma(in1r, w1i, in1i * w1r);
        out[toRe + eachLane] = x0r + x1r;
        out[toIm + eachLane] = x0i + x1i;
        out[toRe + leg + eachLane] = x0r - x1r;
        out[toIm + leg + eachLane] = x0i - x1i;
      }
    }
  }
}
