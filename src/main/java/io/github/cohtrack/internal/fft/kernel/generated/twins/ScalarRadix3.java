// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.generated.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarRadix3 {
  private static final int WIDTH = Kernels.LANES;
  private static final int PITCH = WorkArea.FIRST_PITCH * WIDTH;
  private static final double COS_120 = -0.5;
  private static final double SIN_120 = 0.8660254037844386;

  public static void first(double[] data, int re, int im, int step, int count, double[] work, int at) {
    if (count == 0) {
      return;
    }
    double cos120 = (double) COS_120;
    double sin120 = (double) SIN_120;
    double minusSin120 = (double) (-SIN_120);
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
        double x2r = data[fromRe + 2 * leg + eachLane];
        double x2i = data[fromIm + 2 * leg + eachLane];
        double sum1r = x1r + x2r;
        double sum1i = x1i + x2i;
        double dif1r = x1r - x2r;
        double dif1i = x1i - x2i;
        double midr = fma(sum1r, cos120, x0r);
        double midi = fma(sum1i, cos120, x0i);
        work[to + eachLane] = x0r + sum1r;
        work[to + WIDTH + eachLane] = x0i + sum1i;
        work[to + PITCH + eachLane] = fma(dif1i, sin120, midr);
        work[to + PITCH + WIDTH + eachLane] = fma(dif1r, minusSin120, midi);
        work[to + 2 * PITCH + eachLane] = fma(dif1i, minusSin120, midr);
        work[to + 2 * PITCH + WIDTH + eachLane] = fma(dif1r, sin120, midi);
      }
    }
  }

  public static void join(double[] work, int at, int pitch, int count, double[] twiddles, double[] out, int re, int im, int step) {
    if (count == 0) {
      return;
    }
    double cos120 = (double) COS_120;
    double sin120 = (double) SIN_120;
    double minusSin120 = (double) (-SIN_120);
    int leg = count * step;
    for (int k = 0; k < count; k++) {
      int from = at + k * pitch;
      int w = k * 4;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double w1r = (double) twiddles[w];
      double w1i = (double) twiddles[w + 1];
      double w2r = (double) twiddles[w + 2];
      double w2i = (double) twiddles[w + 3];
      for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
        double x0r = work[from + eachLane];
        double x0i = work[from + WIDTH + eachLane];
        double in1r = work[from + 2 * WIDTH + eachLane];
        double in1i = work[from + 3 * WIDTH + eachLane];
        double x1r = (in1r * w1r) - (in1i * w1i);
        double x1i = fma(in1r, w1i, in1i * w1r);
        double in2r = work[from + 4 * WIDTH + eachLane];
        double in2i = work[from + 5 * WIDTH + eachLane];
        double x2r = (in2r * w2r) - (in2i * w2i);
        double x2i = fma(in2r, w2i, in2i * w2r);
        double sum1r = x1r + x2r;
        double sum1i = x1i + x2i;
        double dif1r = x1r - x2r;
        double dif1i = x1i - x2i;
        double midr = fma(sum1r, cos120, x0r);
        double midi = fma(sum1i, cos120, x0i);
        out[toRe + eachLane] = x0r + sum1r;
        out[toIm + eachLane] = x0i + sum1i;
        out[toRe + leg + eachLane] = fma(dif1i, sin120, midr);
        out[toIm + leg + eachLane] = fma(dif1r, minusSin120, midi);
        out[toRe + 2 * leg + eachLane] = fma(dif1i, minusSin120, midr);
        out[toIm + 2 * leg + eachLane] = fma(dif1r, sin120, midi);
      }
    }
  }
}
