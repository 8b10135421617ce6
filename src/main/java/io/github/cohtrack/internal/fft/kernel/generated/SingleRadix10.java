// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.
package io.github.cohtrack.internal.fft.kernel.generated;

/** The passes of radix 10, for one transform at a time. */
public final class SingleRadix10 {
  private static final int PITCH = WorkArea.FIRST_PITCH;
  private static final double COS_144 = -0.8090169943749475;
  private static final double COS_72 = 0.30901699437494745;
  private static final double SIN_144 = 0.5877852522924731;
  private static final double SIN_72 = 0.9510565162951535;

  private SingleRadix10() {}

  public static void first(
      double[] data, int re, int im, int step, int count, double[] work, int at) {
    int leg = count * step;
    for (int b = 0; b < count; b++) {
      int fromRe = re + b * step;
      int fromIm = im + b * step;
      int to = at + b * 2;
      double x0r = data[fromRe];
      double x0i = data[fromIm];
      double x5r = data[fromRe + 5 * leg];
      double x5i = data[fromIm + 5 * leg];
      double sum0r = x0r + x5r;
      double sum0i = x0i + x5i;
      double dif0r = x0r - x5r;
      double dif0i = x0i - x5i;
      double x2r = data[fromRe + 2 * leg];
      double x2i = data[fromIm + 2 * leg];
      double x7r = data[fromRe + 7 * leg];
      double x7i = data[fromIm + 7 * leg];
      double sum2r = x2r + x7r;
      double sum2i = x2i + x7i;
      double dif2r = x2r - x7r;
      double dif2i = x2i - x7i;
      double x4r = data[fromRe + 4 * leg];
      double x4i = data[fromIm + 4 * leg];
      double x9r = data[fromRe + 9 * leg];
      double x9i = data[fromIm + 9 * leg];
      double sum4r = x4r + x9r;
      double sum4i = x4i + x9i;
      double dif4r = x4r - x9r;
      double dif4i = x4i - x9i;
      double x6r = data[fromRe + 6 * leg];
      double x6i = data[fromIm + 6 * leg];
      double x1r = data[fromRe + leg];
      double x1i = data[fromIm + leg];
      double sum6r = x6r + x1r;
      double sum6i = x6i + x1i;
      double dif6r = x6r - x1r;
      double dif6i = x6i - x1i;
      double x8r = data[fromRe + 8 * leg];
      double x8i = data[fromIm + 8 * leg];
      double x3r = data[fromRe + 3 * leg];
      double x3i = data[fromIm + 3 * leg];
      double sum8r = x8r + x3r;
      double sum8i = x8i + x3i;
      double dif8r = x8r - x3r;
      double dif8i = x8i - x3i;
      double evenSum1r = sum2r + sum8r;
      double evenSum1i = sum2i + sum8i;
      double evenDif1r = sum2r - sum8r;
      double evenDif1i = sum2i - sum8i;
      double evenSum2r = sum4r + sum6r;
      double evenSum2i = sum4i + sum6i;
      double evenDif2r = sum4r - sum6r;
      double evenDif2i = sum4i - sum6i;
      double evenCos1r = sum0r + COS_72 * evenSum1r + COS_144 * evenSum2r;
      double evenCos1i = sum0i + COS_72 * evenSum1i + COS_144 * evenSum2i;
      double evenCos2r = sum0r + COS_144 * evenSum1r + COS_72 * evenSum2r;
      double evenCos2i = sum0i + COS_144 * evenSum1i + COS_72 * evenSum2i;
      double evenSin1r = SIN_72 * evenDif1r + SIN_144 * evenDif2r;
      double evenSin1i = SIN_72 * evenDif1i + SIN_144 * evenDif2i;
      double evenSin2r = SIN_144 * evenDif1r - SIN_72 * evenDif2r;
      double evenSin2i = SIN_144 * evenDif1i - SIN_72 * evenDif2i;
      work[to] = sum0r + evenSum1r + evenSum2r;
      work[to + 1] = sum0i + evenSum1i + evenSum2i;
      work[to + 6 * PITCH] = evenCos1r + evenSin1i;
      work[to + 6 * PITCH + 1] = evenCos1i - evenSin1r;
      work[to + 2 * PITCH] = evenCos2r + evenSin2i;
      work[to + 2 * PITCH + 1] = evenCos2i - evenSin2r;
      work[to + 8 * PITCH] = evenCos2r - evenSin2i;
      work[to + 8 * PITCH + 1] = evenCos2i + evenSin2r;
      work[to + 4 * PITCH] = evenCos1r - evenSin1i;
      work[to + 4 * PITCH + 1] = evenCos1i + evenSin1r;
      double oddSum1r = dif2r + dif8r;
      double oddSum1i = dif2i + dif8i;
      double oddDif1r = dif2r - dif8r;
      double oddDif1i = dif2i - dif8i;
      double oddSum2r = dif4r + dif6r;
      double oddSum2i = dif4i + dif6i;
      double oddDif2r = dif4r - dif6r;
      double oddDif2i = dif4i - dif6i;
      double oddCos1r = dif0r + COS_72 * oddSum1r + COS_144 * oddSum2r;
      double oddCos1i = dif0i + COS_72 * oddSum1i + COS_144 * oddSum2i;
      double oddCos2r = dif0r + COS_144 * oddSum1r + COS_72 * oddSum2r;
      double oddCos2i = dif0i + COS_144 * oddSum1i + COS_72 * oddSum2i;
      double oddSin1r = SIN_72 * oddDif1r + SIN_144 * oddDif2r;
      double oddSin1i = SIN_72 * oddDif1i + SIN_144 * oddDif2i;
      double oddSin2r = SIN_144 * oddDif1r - SIN_72 * oddDif2r;
      double oddSin2i = SIN_144 * oddDif1i - SIN_72 * oddDif2i;
      work[to + 5 * PITCH] = dif0r + oddSum1r + oddSum2r;
      work[to + 5 * PITCH + 1] = dif0i + oddSum1i + oddSum2i;
      work[to + PITCH] = oddCos1r + oddSin1i;
      work[to + PITCH + 1] = oddCos1i - oddSin1r;
      work[to + 7 * PITCH] = oddCos2r + oddSin2i;
      work[to + 7 * PITCH + 1] = oddCos2i - oddSin2r;
      work[to + 3 * PITCH] = oddCos2r - oddSin2i;
      work[to + 3 * PITCH + 1] = oddCos2i + oddSin2r;
      work[to + 9 * PITCH] = oddCos1r - oddSin1i;
      work[to + 9 * PITCH + 1] = oddCos1i + oddSin1r;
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
      int w = k * 18;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double x0r = work[from];
      double x0i = work[from + 1];
      double in5r = work[from + 10];
      double in5i = work[from + 11];
      double w5r = twiddles[w + 8];
      double w5i = twiddles[w + 9];
      double x5r = in5r * w5r - in5i * w5i;
      double x5i = in5r * w5i + in5i * w5r;
      double sum0r = x0r + x5r;
      double sum0i = x0i + x5i;
      double dif0r = x0r - x5r;
      double dif0i = x0i - x5i;
      double in2r = work[from + 4];
      double in2i = work[from + 5];
      double w2r = twiddles[w + 2];
      double w2i = twiddles[w + 3];
      double x2r = in2r * w2r - in2i * w2i;
      double x2i = in2r * w2i + in2i * w2r;
      double in7r = work[from + 14];
      double in7i = work[from + 15];
      double w7r = twiddles[w + 12];
      double w7i = twiddles[w + 13];
      double x7r = in7r * w7r - in7i * w7i;
      double x7i = in7r * w7i + in7i * w7r;
      double sum2r = x2r + x7r;
      double sum2i = x2i + x7i;
      double dif2r = x2r - x7r;
      double dif2i = x2i - x7i;
      double in4r = work[from + 8];
      double in4i = work[from + 9];
      double w4r = twiddles[w + 6];
      double w4i = twiddles[w + 7];
      double x4r = in4r * w4r - in4i * w4i;
      double x4i = in4r * w4i + in4i * w4r;
      double in9r = work[from + 18];
      double in9i = work[from + 19];
      double w9r = twiddles[w + 16];
      double w9i = twiddles[w + 17];
      double x9r = in9r * w9r - in9i * w9i;
      double x9i = in9r * w9i + in9i * w9r;
      double sum4r = x4r + x9r;
      double sum4i = x4i + x9i;
      double dif4r = x4r - x9r;
      double dif4i = x4i - x9i;
      double in6r = work[from + 12];
      double in6i = work[from + 13];
      double w6r = twiddles[w + 10];
      double w6i = twiddles[w + 11];
      double x6r = in6r * w6r - in6i * w6i;
      double x6i = in6r * w6i + in6i * w6r;
      double in1r = work[from + 2];
      double in1i = work[from + 3];
      double w1r = twiddles[w];
      double w1i = twiddles[w + 1];
      double x1r = in1r * w1r - in1i * w1i;
      double x1i = in1r * w1i + in1i * w1r;
      double sum6r = x6r + x1r;
      double sum6i = x6i + x1i;
      double dif6r = x6r - x1r;
      double dif6i = x6i - x1i;
      double in8r = work[from + 16];
      double in8i = work[from + 17];
      double w8r = twiddles[w + 14];
      double w8i = twiddles[w + 15];
      double x8r = in8r * w8r - in8i * w8i;
      double x8i = in8r * w8i + in8i * w8r;
      double in3r = work[from + 6];
      double in3i = work[from + 7];
      double w3r = twiddles[w + 4];
      double w3i = twiddles[w + 5];
      double x3r = in3r * w3r - in3i * w3i;
      double x3i = in3r * w3i + in3i * w3r;
      double sum8r = x8r + x3r;
      double sum8i = x8i + x3i;
      double dif8r = x8r - x3r;
      double dif8i = x8i - x3i;
      double evenSum1r = sum2r + sum8r;
      double evenSum1i = sum2i + sum8i;
      double evenDif1r = sum2r - sum8r;
      double evenDif1i = sum2i - sum8i;
      double evenSum2r = sum4r + sum6r;
      double evenSum2i = sum4i + sum6i;
      double evenDif2r = sum4r - sum6r;
      double evenDif2i = sum4i - sum6i;
      double evenCos1r = sum0r + COS_72 * evenSum1r + COS_144 * evenSum2r;
      double evenCos1i = sum0i + COS_72 * evenSum1i + COS_144 * evenSum2i;
      double evenCos2r = sum0r + COS_144 * evenSum1r + COS_72 * evenSum2r;
      double evenCos2i = sum0i + COS_144 * evenSum1i + COS_72 * evenSum2i;
      double evenSin1r = SIN_72 * evenDif1r + SIN_144 * evenDif2r;
      double evenSin1i = SIN_72 * evenDif1i + SIN_144 * evenDif2i;
      double evenSin2r = SIN_144 * evenDif1r - SIN_72 * evenDif2r;
      double evenSin2i = SIN_144 * evenDif1i - SIN_72 * evenDif2i;
      out[toRe] = sum0r + evenSum1r + evenSum2r;
      out[toIm] = sum0i + evenSum1i + evenSum2i;
      out[toRe + 6 * leg] = evenCos1r + evenSin1i;
      out[toIm + 6 * leg] = evenCos1i - evenSin1r;
      out[toRe + 2 * leg] = evenCos2r + evenSin2i;
      out[toIm + 2 * leg] = evenCos2i - evenSin2r;
      out[toRe + 8 * leg] = evenCos2r - evenSin2i;
      out[toIm + 8 * leg] = evenCos2i + evenSin2r;
      out[toRe + 4 * leg] = evenCos1r - evenSin1i;
      out[toIm + 4 * leg] = evenCos1i + evenSin1r;
      double oddSum1r = dif2r + dif8r;
      double oddSum1i = dif2i + dif8i;
      double oddDif1r = dif2r - dif8r;
      double oddDif1i = dif2i - dif8i;
      double oddSum2r = dif4r + dif6r;
      double oddSum2i = dif4i + dif6i;
      double oddDif2r = dif4r - dif6r;
      double oddDif2i = dif4i - dif6i;
      double oddCos1r = dif0r + COS_72 * oddSum1r + COS_144 * oddSum2r;
      double oddCos1i = dif0i + COS_72 * oddSum1i + COS_144 * oddSum2i;
      double oddCos2r = dif0r + COS_144 * oddSum1r + COS_72 * oddSum2r;
      double oddCos2i = dif0i + COS_144 * oddSum1i + COS_72 * oddSum2i;
      double oddSin1r = SIN_72 * oddDif1r + SIN_144 * oddDif2r;
      double oddSin1i = SIN_72 * oddDif1i + SIN_144 * oddDif2i;
      double oddSin2r = SIN_144 * oddDif1r - SIN_72 * oddDif2r;
      double oddSin2i = SIN_144 * oddDif1i - SIN_72 * oddDif2i;
      out[toRe + 5 * leg] = dif0r + oddSum1r + oddSum2r;
      out[toIm + 5 * leg] = dif0i + oddSum1i + oddSum2i;
      out[toRe + leg] = oddCos1r + oddSin1i;
      out[toIm + leg] = oddCos1i - oddSin1r;
      out[toRe + 7 * leg] = oddCos2r + oddSin2i;
      out[toIm + 7 * leg] = oddCos2i - oddSin2r;
      out[toRe + 3 * leg] = oddCos2r - oddSin2i;
      out[toIm + 3 * leg] = oddCos2i + oddSin2r;
      out[toRe + 9 * leg] = oddCos1r - oddSin1i;
      out[toIm + 9 * leg] = oddCos1i + oddSin1r;
    }
  }
}
