// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.
package io.github.cohtrack.internal.fft.kernel.generated;

/** The passes of radix 5, for one transform at a time. */
public final class SingleRadix5 {
  private static final int PITCH = WorkArea.FIRST_PITCH;
  private static final double COS_144 = -0.8090169943749475;
  private static final double COS_72 = 0.30901699437494745;
  private static final double SIN_144 = 0.5877852522924731;
  private static final double SIN_72 = 0.9510565162951535;

  private SingleRadix5() {}

  public static void first(
      double[] data, int re, int im, int step, int count, double[] work, int at) {
    int leg = count * step;
    for (int b = 0; b < count; b++) {
      int fromRe = re + b * step;
      int fromIm = im + b * step;
      int to = at + b * 2;
      double x0r = data[fromRe];
      double x0i = data[fromIm];
      double x1r = data[fromRe + leg];
      double x1i = data[fromIm + leg];
      double x4r = data[fromRe + 4 * leg];
      double x4i = data[fromIm + 4 * leg];
      double sum1r = x1r + x4r;
      double sum1i = x1i + x4i;
      double dif1r = x1r - x4r;
      double dif1i = x1i - x4i;
      double x2r = data[fromRe + 2 * leg];
      double x2i = data[fromIm + 2 * leg];
      double x3r = data[fromRe + 3 * leg];
      double x3i = data[fromIm + 3 * leg];
      double sum2r = x2r + x3r;
      double sum2i = x2i + x3i;
      double dif2r = x2r - x3r;
      double dif2i = x2i - x3i;
      double cos1r = x0r + COS_72 * sum1r + COS_144 * sum2r;
      double cos1i = x0i + COS_72 * sum1i + COS_144 * sum2i;
      double cos2r = x0r + COS_144 * sum1r + COS_72 * sum2r;
      double cos2i = x0i + COS_144 * sum1i + COS_72 * sum2i;
      double sin1r = SIN_72 * dif1r + SIN_144 * dif2r;
      double sin1i = SIN_72 * dif1i + SIN_144 * dif2i;
      double sin2r = SIN_144 * dif1r - SIN_72 * dif2r;
      double sin2i = SIN_144 * dif1i - SIN_72 * dif2i;
      work[to] = x0r + sum1r + sum2r;
      work[to + 1] = x0i + sum1i + sum2i;
      work[to + PITCH] = cos1r + sin1i;
      work[to + PITCH + 1] = cos1i - sin1r;
      work[to + 2 * PITCH] = cos2r + sin2i;
      work[to + 2 * PITCH + 1] = cos2i - sin2r;
      work[to + 3 * PITCH] = cos2r - sin2i;
      work[to + 3 * PITCH + 1] = cos2i + sin2r;
      work[to + 4 * PITCH] = cos1r - sin1i;
      work[to + 4 * PITCH + 1] = cos1i + sin1r;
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
      int w = k * 8;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double x0r = work[from];
      double x0i = work[from + 1];
      double in1r = work[from + 2];
      double in1i = work[from + 3];
      double w1r = twiddles[w];
      double w1i = twiddles[w + 1];
      double x1r = in1r * w1r - in1i * w1i;
      double x1i = in1r * w1i + in1i * w1r;
      double in4r = work[from + 8];
      double in4i = work[from + 9];
      double w4r = twiddles[w + 6];
      double w4i = twiddles[w + 7];
      double x4r = in4r * w4r - in4i * w4i;
      double x4i = in4r * w4i + in4i * w4r;
      double sum1r = x1r + x4r;
      double sum1i = x1i + x4i;
      double dif1r = x1r - x4r;
      double dif1i = x1i - x4i;
      double in2r = work[from + 4];
      double in2i = work[from + 5];
      double w2r = twiddles[w + 2];
      double w2i = twiddles[w + 3];
      double x2r = in2r * w2r - in2i * w2i;
      double x2i = in2r * w2i + in2i * w2r;
      double in3r = work[from + 6];
      double in3i = work[from + 7];
      double w3r = twiddles[w + 4];
      double w3i = twiddles[w + 5];
      double x3r = in3r * w3r - in3i * w3i;
      double x3i = in3r * w3i + in3i * w3r;
      double sum2r = x2r + x3r;
      double sum2i = x2i + x3i;
      double dif2r = x2r - x3r;
      double dif2i = x2i - x3i;
      double cos1r = x0r + COS_72 * sum1r + COS_144 * sum2r;
      double cos1i = x0i + COS_72 * sum1i + COS_144 * sum2i;
      double cos2r = x0r + COS_144 * sum1r + COS_72 * sum2r;
      double cos2i = x0i + COS_144 * sum1i + COS_72 * sum2i;
      double sin1r = SIN_72 * dif1r + SIN_144 * dif2r;
      double sin1i = SIN_72 * dif1i + SIN_144 * dif2i;
      double sin2r = SIN_144 * dif1r - SIN_72 * dif2r;
      double sin2i = SIN_144 * dif1i - SIN_72 * dif2i;
      out[toRe] = x0r + sum1r + sum2r;
      out[toIm] = x0i + sum1i + sum2i;
      out[toRe + leg] = cos1r + sin1i;
      out[toIm + leg] = cos1i - sin1r;
      out[toRe + 2 * leg] = cos2r + sin2i;
      out[toIm + 2 * leg] = cos2i - sin2r;
      out[toRe + 3 * leg] = cos2r - sin2i;
      out[toIm + 3 * leg] = cos2i + sin2r;
      out[toRe + 4 * leg] = cos1r - sin1i;
      out[toIm + 4 * leg] = cos1i + sin1r;
    }
  }
}
