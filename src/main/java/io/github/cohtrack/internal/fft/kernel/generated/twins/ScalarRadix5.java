// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.generated.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarRadix5 {
  private static final int WIDTH = Kernels.LANES;
  private static final int PITCH = WorkArea.FIRST_PITCH * WIDTH;
  private static final double COS_144 = -0.8090169943749475;
  private static final double COS_72 = 0.30901699437494745;
  private static final double SIN_144 = 0.5877852522924731;
  private static final double SIN_72 = 0.9510565162951535;

  public static void first(double[] data, int re, int im, int step, int count, double[] work, int at) {
    if (count == 0) {
      return;
    }
    double cos72 = (double) COS_72;
    double cos144 = (double) COS_144;
    double sin72 = (double) SIN_72;
    double sin144 = (double) SIN_144;
    double minusSin72 = (double) (-SIN_72);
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
        double x4r = data[fromRe + 4 * leg + eachLane];
        double x4i = data[fromIm + 4 * leg + eachLane];
        double sum1r = x1r + x4r;
        double sum1i = x1i + x4i;
        double dif1r = x1r - x4r;
        double dif1i = x1i - x4i;
        double x2r = data[fromRe + 2 * leg + eachLane];
        double x2i = data[fromIm + 2 * leg + eachLane];
        double x3r = data[fromRe + 3 * leg + eachLane];
        double x3i = data[fromIm + 3 * leg + eachLane];
        double sum2r = x2r + x3r;
        double sum2i = x2i + x3i;
        double dif2r = x2r - x3r;
        double dif2i = x2i - x3i;
        double cos1r = fma(sum2r, cos144, fma(sum1r, cos72, x0r));
        double cos1i = fma(sum2i, cos144, fma(sum1i, cos72, x0i));
        double cos2r = fma(sum2r, cos72, fma(sum1r, cos144, x0r));
        double cos2i = fma(sum2i, cos72, fma(sum1i, cos144, x0i));
        double sin1r = fma(dif2r, sin144, dif1r * sin72);
        double sin1i = fma(dif2i, sin144, dif1i * sin72);
        double sin2r = fma(dif2r, minusSin72, dif1r * sin144);
        double sin2i = fma(dif2i, minusSin72, dif1i * sin144);
        work[to + eachLane] = (x0r + sum1r) + sum2r;
        work[to + WIDTH + eachLane] = (x0i + sum1i) + sum2i;
        work[to + PITCH + eachLane] = cos1r + sin1i;
        work[to + PITCH + WIDTH + eachLane] = cos1i - sin1r;
        work[to + 2 * PITCH + eachLane] = cos2r + sin2i;
        work[to + 2 * PITCH + WIDTH + eachLane] = cos2i - sin2r;
        work[to + 3 * PITCH + eachLane] = cos2r - sin2i;
        work[to + 3 * PITCH + WIDTH + eachLane] = cos2i + sin2r;
        work[to + 4 * PITCH + eachLane] = cos1r - sin1i;
        work[to + 4 * PITCH + WIDTH + eachLane] = cos1i + sin1r;
      }
    }
  }

  public static void join(double[] work, int at, int pitch, int count, double[] twiddles, double[] out, int re, int im, int step) {
    if (count == 0) {
      return;
    }
    double cos72 = (double) COS_72;
    double cos144 = (double) COS_144;
    double sin72 = (double) SIN_72;
    double sin144 = (double) SIN_144;
    double minusSin72 = (double) (-SIN_72);
    int leg = count * step;
    for (int k = 0; k < count; k++) {
      int from = at + k * pitch;
      int w = k * 8;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double w1r = (double) twiddles[w];
      double w1i = (double) twiddles[w + 1];
      double w4r = (double) twiddles[w + 6];
      double w4i = (double) twiddles[w + 7];
      double w2r = (double) twiddles[w + 2];
      double w2i = (double) twiddles[w + 3];
      double w3r = (double) twiddles[w + 4];
      double w3i = (double) twiddles[w + 5];
      for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
        double x0r = work[from + eachLane];
        double x0i = work[from + WIDTH + eachLane];
        double in1r = work[from + 2 * WIDTH + eachLane];
        double in1i = work[from + 3 * WIDTH + eachLane];
        double x1r = (in1r * w1r) - (in1i * w1i);
        double x1i = fma(in1r, w1i, in1i * w1r);
        double in4r = work[from + 8 * WIDTH + eachLane];
        double in4i = work[from + 9 * WIDTH + eachLane];
        double x4r = (in4r * w4r) - (in4i * w4i);
        double x4i = fma(in4r, w4i, in4i * w4r);
        double sum1r = x1r + x4r;
        double sum1i = x1i + x4i;
        double dif1r = x1r - x4r;
        double dif1i = x1i - x4i;
        double in2r = work[from + 4 * WIDTH + eachLane];
        double in2i = work[from + 5 * WIDTH + eachLane];
        double x2r = (in2r * w2r) - (in2i * w2i);
        double x2i = fma(in2r, w2i, in2i * w2r);
        double in3r = work[from + 6 * WIDTH + eachLane];
        double in3i = work[from + 7 * WIDTH + eachLane];
        double x3r = (in3r * w3r) - (in3i * w3i);
        double x3i = fma(in3r, w3i, in3i * w3r);
        double sum2r = x2r + x3r;
        double sum2i = x2i + x3i;
        double dif2r = x2r - x3r;
        double dif2i = x2i - x3i;
        double cos1r = fma(sum2r, cos144, fma(sum1r, cos72, x0r));
        double cos1i = fma(sum2i, cos144, fma(sum1i, cos72, x0i));
        double cos2r = fma(sum2r, cos72, fma(sum1r, cos144, x0r));
        double cos2i = fma(sum2i, cos72, fma(sum1i, cos144, x0i));
        double sin1r = fma(dif2r, sin144, dif1r * sin72);
        double sin1i = fma(dif2i, sin144, dif1i * sin72);
        double sin2r = fma(dif2r, minusSin72, dif1r * sin144);
        double sin2i = fma(dif2i, minusSin72, dif1i * sin144);
        out[toRe + eachLane] = (x0r + sum1r) + sum2r;
        out[toIm + eachLane] = (x0i + sum1i) + sum2i;
        out[toRe + leg + eachLane] = cos1r + sin1i;
        out[toIm + leg + eachLane] = cos1i - sin1r;
        out[toRe + 2 * leg + eachLane] = cos2r + sin2i;
        out[toIm + 2 * leg + eachLane] = cos2i - sin2r;
        out[toRe + 3 * leg + eachLane] = cos2r - sin2i;
        out[toIm + 3 * leg + eachLane] = cos2i + sin2r;
        out[toRe + 4 * leg + eachLane] = cos1r - sin1i;
        out[toIm + 4 * leg + eachLane] = cos1i + sin1r;
      }
    }
  }
}
