// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.
package io.github.cohtrack.internal.fft.kernel.generated;

/** The passes of radix 2, for one transform at a time. */
public final class SingleRadix2 {
  private static final int PITCH = WorkArea.FIRST_PITCH;

  private SingleRadix2() {}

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
      work[to] = x0r + x1r;
      work[to + 1] = x0i + x1i;
      work[to + PITCH] = x0r - x1r;
      work[to + PITCH + 1] = x0i - x1i;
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
      int w = k * 2;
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
      out[toRe] = x0r + x1r;
      out[toIm] = x0i + x1i;
      out[toRe + leg] = x0r - x1r;
      out[toIm + leg] = x0i - x1i;
    }
  }
}
