// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.
package io.github.cohtrack.internal.fft.kernel.generated;

/** The passes of radix 8, for one transform at a time. */
public final class SingleRadix8 {
  private static final int PITCH = WorkArea.FIRST_PITCH;
  private static final double COS_45 = 0.7071067811865476;

  private SingleRadix8() {}

  public static void first(
      double[] data, int re, int im, int step, int count, double[] work, int at) {
    int leg = count * step;
    for (int b = 0; b < count; b++) {
      int fromRe = re + b * step;
      int fromIm = im + b * step;
      int to = at + b * 2;
      double x0r = data[fromRe];
      double x0i = data[fromIm];
      double x4r = data[fromRe + 4 * leg];
      double x4i = data[fromIm + 4 * leg];
      double sum0r = x0r + x4r;
      double sum0i = x0i + x4i;
      double dif0r = x0r - x4r;
      double dif0i = x0i - x4i;
      double x2r = data[fromRe + 2 * leg];
      double x2i = data[fromIm + 2 * leg];
      double x6r = data[fromRe + 6 * leg];
      double x6i = data[fromIm + 6 * leg];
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
      double x1r = data[fromRe + leg];
      double x1i = data[fromIm + leg];
      double x5r = data[fromRe + 5 * leg];
      double x5i = data[fromIm + 5 * leg];
      double sum1r = x1r + x5r;
      double sum1i = x1i + x5i;
      double dif1r = x1r - x5r;
      double dif1i = x1i - x5i;
      double x3r = data[fromRe + 3 * leg];
      double x3i = data[fromIm + 3 * leg];
      double x7r = data[fromRe + 7 * leg];
      double x7i = data[fromIm + 7 * leg];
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
      work[to] = even0r + odd0r;
      work[to + 1] = even0i + odd0i;
      work[to + 4 * PITCH] = even0r - odd0r;
      work[to + 4 * PITCH + 1] = even0i - odd0i;
      work[to + 2 * PITCH] = even2r + odd2i;
      work[to + 2 * PITCH + 1] = even2i - odd2r;
      work[to + 6 * PITCH] = even2r - odd2i;
      work[to + 6 * PITCH + 1] = even2i + odd2r;
      double rotated1r = odd1r + odd1i;
      double rotated1i = odd1i - odd1r;
      work[to + PITCH] = even1r + COS_45 * rotated1r;
      work[to + PITCH + 1] = even1i + COS_45 * rotated1i;
      work[to + 5 * PITCH] = even1r - COS_45 * rotated1r;
      work[to + 5 * PITCH + 1] = even1i - COS_45 * rotated1i;
      double rotated3r = odd3r - odd3i;
      double rotated3i = odd3i + odd3r;
      work[to + 3 * PITCH] = even3r - COS_45 * rotated3r;
      work[to + 3 * PITCH + 1] = even3i - COS_45 * rotated3i;
      work[to + 7 * PITCH] = even3r + COS_45 * rotated3r;
      work[to + 7 * PITCH + 1] = even3i + COS_45 * rotated3i;
    }
  }

  public static void join(
      double[] work,
      int at,
      int pitch,
      int count,
      double[] twiddles,
      double[] out,
      int re,
      int im,
      int step) {
    int leg = count * step;
    for (int k = 0; k < count; k++) {
      int from = at + k * pitch;
      int w = k * 14;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double x0r = work[from];
      double x0i = work[from + 1];
      double in4r = work[from + 8];
      double in4i = work[from + 9];
      double w4r = twiddles[w + 6];
      double w4i = twiddles[w + 7];
      double x4r = in4r * w4r - in4i * w4i;
      double x4i = in4r * w4i + in4i * w4r;
      double sum0r = x0r + x4r;
      double sum0i = x0i + x4i;
      double dif0r = x0r - x4r;
      double dif0i = x0i - x4i;
      double in2r = work[from + 4];
      double in2i = work[from + 5];
      double w2r = twiddles[w + 2];
      double w2i = twiddles[w + 3];
      double x2r = in2r * w2r - in2i * w2i;
      double x2i = in2r * w2i + in2i * w2r;
      double in6r = work[from + 12];
      double in6i = work[from + 13];
      double w6r = twiddles[w + 10];
      double w6i = twiddles[w + 11];
      double x6r = in6r * w6r - in6i * w6i;
      double x6i = in6r * w6i + in6i * w6r;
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
      double in1r = work[from + 2];
      double in1i = work[from + 3];
      double w1r = twiddles[w];
      double w1i = twiddles[w + 1];
      double x1r = in1r * w1r - in1i * w1i;
      double x1i = in1r * w1i + in1i * w1r;
      double in5r = work[from + 10];
      double in5i = work[from + 11];
      double w5r = twiddles[w + 8];
      double w5i = twiddles[w + 9];
      double x5r = in5r * w5r - in5i * w5i;
      double x5i = in5r * w5i + in5i * w5r;
      double sum1r = x1r + x5r;
      double sum1i = x1i + x5i;
      double dif1r = x1r - x5r;
      double dif1i = x1i - x5i;
      double in3r = work[from + 6];
      double in3i = work[from + 7];
      double w3r = twiddles[w + 4];
      double w3i = twiddles[w + 5];
      double x3r = in3r * w3r - in3i * w3i;
      double x3i = in3r * w3i + in3i * w3r;
      double in7r = work[from + 14];
      double in7i = work[from + 15];
      double w7r = twiddles[w + 12];
      double w7i = twiddles[w + 13];
      double x7r = in7r * w7r - in7i * w7i;
      double x7i = in7r * w7i + in7i * w7r;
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
      out[toRe] = even0r + odd0r;
      out[toIm] = even0i + odd0i;
      out[toRe + 4 * leg] = even0r - odd0r;
      out[toIm + 4 * leg] = even0i - odd0i;
      out[toRe + 2 * leg] = even2r + odd2i;
      out[toIm + 2 * leg] = even2i - odd2r;
      out[toRe + 6 * leg] = even2r - odd2i;
      out[toIm + 6 * leg] = even2i + odd2r;
      double rotated1r = odd1r + odd1i;
      double rotated1i = odd1i - odd1r;
      out[toRe + leg] = even1r + COS_45 * rotated1r;
      out[toIm + leg] = even1i + COS_45 * rotated1i;
      out[toRe + 5 * leg] = even1r - COS_45 * rotated1r;
      out[toIm + 5 * leg] = even1i - COS_45 * rotated1i;
      double rotated3r = odd3r - odd3i;
      double rotated3i = odd3i + odd3r;
      out[toRe + 3 * leg] = even3r - COS_45 * rotated3r;
      out[toIm + 3 * leg] = even3i - COS_45 * rotated3i;
      out[toRe + 7 * leg] = even3r + COS_45 * rotated3r;
      out[toIm + 7 * leg] = even3i + COS_45 * rotated3i;
    }
  }
}
