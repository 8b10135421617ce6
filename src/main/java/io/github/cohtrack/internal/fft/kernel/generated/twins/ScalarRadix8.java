// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.generated.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarRadix8 {
  private static final int WIDTH = Kernels.LANES;
  private static final int PITCH = WorkArea.FIRST_PITCH * WIDTH;
  private static final double COS_45 = 0.7071067811865476;

  public static void first(double[] data, int re, int im, int step, int count, double[] work, int at) {
    if (count == 0) {
      return;
    }
    double cos45 = (double) COS_45;
    double minusCos45 = (double) (-COS_45);
    int leg = count * step;
    for (int b = 0; b < count; b++) {
      int fromRe = re + b * step;
      int fromIm = im + b * step;
      int to = at + b * 2 * WIDTH;
      for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
        double x0r = data[fromRe + eachLane];
        double x0i = data[fromIm + eachLane];
        double x4r = data[fromRe + 4 * leg + eachLane];
        double x4i = data[fromIm + 4 * leg + eachLane];
        double sum0r = x0r + x4r;
        double sum0i = x0i + x4i;
        double dif0r = x0r - x4r;
        double dif0i = x0i - x4i;
        double x2r = data[fromRe + 2 * leg + eachLane];
        double x2i = data[fromIm + 2 * leg + eachLane];
        double x6r = data[fromRe + 6 * leg + eachLane];
        double x6i = data[fromIm + 6 * leg + eachLane];
        double sum2r = x2r + x6r;
        double sum2i = x2i + x6i;
        double dif2r = x2r - x6r;
        double dif2i = x2i - x6i;
        double even0r = sum0r + sum2r;
        double even0i = sum0i + sum2i;
        double even1r = dif0r + dif2i;
        double even1i = dif0i - dif2r;
        double even2r = sum0r - sum2r;
        double even2i = sum0i - sum2i;
        double even3r = dif0r - dif2i;
        double even3i = dif0i + dif2r;
        double x1r = data[fromRe + leg + eachLane];
        double x1i = data[fromIm + leg + eachLane];
        double x5r = data[fromRe + 5 * leg + eachLane];
        double x5i = data[fromIm + 5 * leg + eachLane];
        double sum1r = x1r + x5r;
        double sum1i = x1i + x5i;
        double dif1r = x1r - x5r;
        double dif1i = x1i - x5i;
        double x3r = data[fromRe + 3 * leg + eachLane];
        double x3i = data[fromIm + 3 * leg + eachLane];
        double x7r = data[fromRe + 7 * leg + eachLane];
        double x7i = data[fromIm + 7 * leg + eachLane];
        double sum3r = x3r + x7r;
        double sum3i = x3i + x7i;
        double dif3r = x3r - x7r;
        double dif3i = x3i - x7i;
        double odd0r = sum1r + sum3r;
        double odd0i = sum1i + sum3i;
        double odd1r = dif1r + dif3i;
        double odd1i = dif1i - dif3r;
        double odd2r = sum1r - sum3r;
        double odd2i = sum1i - sum3i;
        double odd3r = dif1r - dif3i;
        double odd3i = dif1i + dif3r;
        work[to + eachLane] = even0r + odd0r;
        work[to + WIDTH + eachLane] = even0i + odd0i;
        work[to + 4 * PITCH + eachLane] = even0r - odd0r;
        work[to + 4 * PITCH + WIDTH + eachLane] = even0i - odd0i;
        work[to + 2 * PITCH + eachLane] = even2r + odd2i;
        work[to + 2 * PITCH + WIDTH + eachLane] = even2i - odd2r;
        work[to + 6 * PITCH + eachLane] = even2r - odd2i;
        work[to + 6 * PITCH + WIDTH + eachLane] = even2i + odd2r;
        double rotated1r = odd1r + odd1i;
        double rotated1i = odd1i - odd1r;
        work[to + PITCH + eachLane] = fma(rotated1r, cos45, even1r);
        work[to + PITCH + WIDTH + eachLane] = fma(rotated1i, cos45, even1i);
        work[to + 5 * PITCH + eachLane] = fma(rotated1r, minusCos45, even1r);
        work[to + 5 * PITCH + WIDTH + eachLane] = fma(rotated1i, minusCos45, even1i);
        double rotated3r = odd3r - odd3i;
        double rotated3i = odd3i + odd3r;
        work[to + 3 * PITCH + eachLane] = fma(rotated3r, minusCos45, even3r);
        work[to + 3 * PITCH + WIDTH + eachLane] = fma(rotated3i, minusCos45, even3i);
        work[to + 7 * PITCH + eachLane] = fma(rotated3r, cos45, even3r);
        work[to + 7 * PITCH + WIDTH + eachLane] = fma(rotated3i, cos45, even3i);
      }
    }
  }

  public static void join(double[] work, int at, int pitch, int count, double[] twiddles, double[] out, int re, int im, int step) {
    if (count == 0) {
      return;
    }
    double cos45 = (double) COS_45;
    double minusCos45 = (double) (-COS_45);
    int leg = count * step;
    for (int k = 0; k < count; k++) {
      int from = at + k * pitch;
      int w = k * 14;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double w4r = (double) twiddles[w + 6];
      double w4i = (double) twiddles[w + 7];
      double w2r = (double) twiddles[w + 2];
      double w2i = (double) twiddles[w + 3];
      double w6r = (double) twiddles[w + 10];
      double w6i = (double) twiddles[w + 11];
      double w1r = (double) twiddles[w];
      double w1i = (double) twiddles[w + 1];
      double w5r = (double) twiddles[w + 8];
      double w5i = (double) twiddles[w + 9];
      double w3r = (double) twiddles[w + 4];
      double w3i = (double) twiddles[w + 5];
      double w7r = (double) twiddles[w + 12];
      double w7i = (double) twiddles[w + 13];
      for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
        double x0r = work[from + eachLane];
        double x0i = work[from + WIDTH + eachLane];
        double in4r = work[from + 8 * WIDTH + eachLane];
        double in4i = work[from + 9 * WIDTH + eachLane];
        double x4r = (in4r * w4r) - (in4i * w4i);
        double x4i = fma(in4r, w4i, in4i * w4r);
        double sum0r = x0r + x4r;
        double sum0i = x0i + x4i;
        double dif0r = x0r - x4r;
        double dif0i = x0i - x4i;
        double in2r = work[from + 4 * WIDTH + eachLane];
        double in2i = work[from + 5 * WIDTH + eachLane];
        double x2r = (in2r * w2r) - (in2i * w2i);
        double x2i = fma(in2r, w2i, in2i * w2r);
        double in6r = work[from + 12 * WIDTH + eachLane];
        double in6i = work[from + 13 * WIDTH + eachLane];
        double x6r = (in6r * w6r) - (in6i * w6i);
        double x6i = fma(in6r, w6i, in6i * w6r);
        double sum2r = x2r + x6r;
        double sum2i = x2i + x6i;
        double dif2r = x2r - x6r;
        double dif2i = x2i - x6i;
        double even0r = sum0r + sum2r;
        double even0i = sum0i + sum2i;
        double even1r = dif0r + dif2i;
        double even1i = dif0i - dif2r;
        double even2r = sum0r - sum2r;
        double even2i = sum0i - sum2i;
        double even3r = dif0r - dif2i;
        double even3i = dif0i + dif2r;
        double in1r = work[from + 2 * WIDTH + eachLane];
        double in1i = work[from + 3 * WIDTH + eachLane];
        double x1r = (in1r * w1r) - (in1i * w1i);
        double x1i = fma(in1r, w1i, in1i * w1r);
        double in5r = work[from + 10 * WIDTH + eachLane];
        double in5i = work[from + 11 * WIDTH + eachLane];
        double x5r = (in5r * w5r) - (in5i * w5i);
        double x5i = fma(in5r, w5i, in5i * w5r);
        double sum1r = x1r + x5r;
        double sum1i = x1i + x5i;
        double dif1r = x1r - x5r;
        double dif1i = x1i - x5i;
        double in3r = work[from + 6 * WIDTH + eachLane];
        double in3i = work[from + 7 * WIDTH + eachLane];
        double x3r = (in3r * w3r) - (in3i * w3i);
        double x3i = fma(in3r, w3i, in3i * w3r);
        double in7r = work[from + 14 * WIDTH + eachLane];
        double in7i = work[from + 15 * WIDTH + eachLane];
        double x7r = (in7r * w7r) - (in7i * w7i);
        double x7i = fma(in7r, w7i, in7i * w7r);
        double sum3r = x3r + x7r;
        double sum3i = x3i + x7i;
        double dif3r = x3r - x7r;
        double dif3i = x3i - x7i;
        double odd0r = sum1r + sum3r;
        double odd0i = sum1i + sum3i;
        double odd1r = dif1r + dif3i;
        double odd1i = dif1i - dif3r;
        double odd2r = sum1r - sum3r;
        double odd2i = sum1i - sum3i;
        double odd3r = dif1r - dif3i;
        double odd3i = dif1i + dif3r;
        out[toRe + eachLane] = even0r + odd0r;
        out[toIm + eachLane] = even0i + odd0i;
        out[toRe + 4 * leg + eachLane] = even0r - odd0r;
        out[toIm + 4 * leg + eachLane] = even0i - odd0i;
        out[toRe + 2 * leg + eachLane] = even2r + odd2i;
        out[toIm + 2 * leg + eachLane] = even2i - odd2r;
        out[toRe + 6 * leg + eachLane] = even2r - odd2i;
        out[toIm + 6 * leg + eachLane] = even2i + odd2r;
        double rotated1r = odd1r + odd1i;
        double rotated1i = odd1i - odd1r;
        out[toRe + leg + eachLane] = fma(rotated1r, cos45, even1r);
        out[toIm + leg + eachLane] = fma(rotated1i, cos45, even1i);
        out[toRe + 5 * leg + eachLane] = fma(rotated1r, minusCos45, even1r);
        out[toIm + 5 * leg + eachLane] = fma(rotated1i, minusCos45, even1i);
        double rotated3r = odd3r - odd3i;
        double rotated3i = odd3i + odd3r;
        out[toRe + 3 * leg + eachLane] = fma(rotated3r, minusCos45, even3r);
        out[toIm + 3 * leg + eachLane] = fma(rotated3i, minusCos45, even3i);
        out[toRe + 7 * leg + eachLane] = fma(rotated3r, cos45, even3r);
        out[toIm + 7 * leg + eachLane] = fma(rotated3i, cos45, even3i);
      }
    }
  }
}
