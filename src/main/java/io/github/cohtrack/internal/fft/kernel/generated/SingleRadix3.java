// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.
package io.github.cohtrack.internal.fft.kernel.generated;

/** The passes of radix 3, for one transform at a time. */
public final class SingleRadix3 {
  private static final int PITCH = WorkArea.FIRST_PITCH;
  private static final double COS_120 = -0.5;
  private static final double SIN_120 = 0.8660254037844386;

  private SingleRadix3() {}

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
      double x2r = data[fromRe + 2 * leg];
      double x2i = data[fromIm + 2 * leg];
      double sum1r = x1r + x2r;
      double sum1i = x1i + x2i;
      double dif1r = x1r - x2r;
      double dif1i = x1i - x2i;
      double midr = x0r + COS_120 * sum1r;
      double midi = x0i + COS_120 * sum1i;
      work[to] = x0r + sum1r;
      work[to + 1] = x0i + sum1i;
      work[to + PITCH] = midr + SIN_120 * dif1i;
      work[to + PITCH + 1] = midi - SIN_120 * dif1r;
      work[to + 2 * PITCH] = midr - SIN_120 * dif1i;
      work[to + 2 * PITCH + 1] = midi + SIN_120 * dif1r;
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
      int w = k * 4;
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
      double in2r = work[from + 4];
      double in2i = work[from + 5];
      double w2r = twiddles[w + 2];
      double w2i = twiddles[w + 3];
      double x2r = in2r * w2r - in2i * w2i;
      double x2i = in2r * w2i + in2i * w2r;
      double sum1r = x1r + x2r;
      double sum1i = x1i + x2i;
      double dif1r = x1r - x2r;
      double dif1i = x1i - x2i;
      double midr = x0r + COS_120 * sum1r;
      double midi = x0i + COS_120 * sum1i;
      out[toRe] = x0r + sum1r;
      out[toIm] = x0i + sum1i;
      out[toRe + leg] = midr + SIN_120 * dif1i;
      out[toIm + leg] = midi - SIN_120 * dif1r;
      out[toRe + 2 * leg] = midr - SIN_120 * dif1i;
      out[toIm + 2 * leg] = midi + SIN_120 * dif1r;
    }
  }
}
