// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.
package io.github.cohtrack.internal.fft.kernel.generated;

/** The passes of radix 4, for one transform at a time. */
public final class SingleRadix4 {
  private static final int PITCH = WorkArea.FIRST_PITCH;

  private SingleRadix4() {}

  public static void first(
      double[] data, int re, int im, int step, int count, double[] work, int at) {
    int leg = count * step;
    for (int b = 0; b < count; b++) {
      int fromRe = re + b * step;
      int fromIm = im + b * step;
      int to = at + b * 2;
      double x0r = data[fromRe];
      double x0i = data[fromIm];
      double x2r = data[fromRe + 2 * leg];
      double x2i = data[fromIm + 2 * leg];
      double sum0r = x0r + x2r;
      double sum0i = x0i + x2i;
      double dif0r = x0r - x2r;
      double dif0i = x0i - x2i;
      double x1r = data[fromRe + leg];
      double x1i = data[fromIm + leg];
      double x3r = data[fromRe + 3 * leg];
      double x3i = data[fromIm + 3 * leg];
      double sum1r = x1r + x3r;
      double sum1i = x1i + x3i;
      double dif1r = x1r - x3r;
      double dif1i = x1i - x3i;
      work[to] = sum0r + sum1r;
      work[to + 1] = sum0i + sum1i;
      work[to + PITCH] = dif0r + dif1i;
      work[to + PITCH + 1] = dif0i - dif1r;
      work[to + 2 * PITCH] = sum0r - sum1r;
      work[to + 2 * PITCH + 1] = sum0i - sum1i;
      work[to + 3 * PITCH] = dif0r - dif1i;
      work[to + 3 * PITCH + 1] = dif0i + dif1r;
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
      int w = k * 6;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double x0r = work[from];
      double x0i = work[from + 1];
      double in2r = work[from + 4];
      double in2i = work[from + 5];
      double w2r = twiddles[w + 2];
      double w2i = twiddles[w + 3];
      double x2r = in2r * w2r - in2i * w2i;
      double x2i = in2r * w2i + in2i * w2r;
      double sum0r = x0r + x2r;
      double sum0i = x0i + x2i;
      double dif0r = x0r - x2r;
      double dif0i = x0i - x2i;
      double in1r = work[from + 2];
      double in1i = work[from + 3];
      double w1r = twiddles[w];
      double w1i = twiddles[w + 1];
      double x1r = in1r * w1r - in1i * w1i;
      double x1i = in1r * w1i + in1i * w1r;
      double in3r = work[from + 6];
      double in3i = work[from + 7];
      double w3r = twiddles[w + 4];
      double w3i = twiddles[w + 5];
      double x3r = in3r * w3r - in3i * w3i;
      double x3i = in3r * w3i + in3i * w3r;
      double sum1r = x1r + x3r;
      double sum1i = x1i + x3i;
      double dif1r = x1r - x3r;
      double dif1i = x1i - x3i;
      out[toRe] = sum0r + sum1r;
      out[toIm] = sum0i + sum1i;
      out[toRe + leg] = dif0r + dif1i;
      out[toIm + leg] = dif0i - dif1r;
      out[toRe + 2 * leg] = sum0r - sum1r;
      out[toIm + 2 * leg] = sum0i - sum1i;
      out[toRe + 3 * leg] = dif0r - dif1i;
      out[toIm + 3 * leg] = dif0i + dif1r;
    }
  }
}
