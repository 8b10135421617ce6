package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.FftAngles.COS_144;
import static io.github.cohtrack.internal.kernel.FftAngles.COS_72;
import static io.github.cohtrack.internal.kernel.FftAngles.SIN_144;
import static io.github.cohtrack.internal.kernel.FftAngles.SIN_72;

/** Radix-5 passes of {@link FftKernels}, for one transform at a time. */
final class ScalarRadix5 {
  private ScalarRadix5() {}

  static void first(
      double[] data, int re, int im, int step, int leg, int[] starts, double[] work, int at) {
    for (int b = 0; b < starts.length; b++) {
      int fromRe = re + starts[b] * step;
      int fromIm = im + starts[b] * step;
      int to = at + b * 10;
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
      work[to + 2] = cos1r + sin1i;
      work[to + 3] = cos1i - sin1r;
      work[to + 4] = cos2r + sin2i;
      work[to + 5] = cos2i - sin2r;
      work[to + 6] = cos2r - sin2i;
      work[to + 7] = cos2i + sin2r;
      work[to + 8] = cos1r - sin1i;
      work[to + 9] = cos1i + sin1r;
    }
  }

  static void join(
      double[] work,
      int at,
      int leg,
      int count,
      double[] twiddles,
      double[] out,
      int re,
      int im,
      int step) {
    int outLeg = count * step;
    for (int k = 0; k < count; k++) {
      int from = at + k * 2;
      int w = k * 8;
      int toRe = re + k * step;
      int toIm = im + k * step;
      double x0r = work[from];
      double x0i = work[from + 1];
      double in1r = work[from + leg];
      double in1i = work[from + leg + 1];
      double w1r = twiddles[w];
      double w1i = twiddles[w + 1];
      double x1r = in1r * w1r - in1i * w1i;
      double x1i = in1r * w1i + in1i * w1r;
      double in4r = work[from + 4 * leg];
      double in4i = work[from + 4 * leg + 1];
      double w4r = twiddles[w + 6];
      double w4i = twiddles[w + 7];
      double x4r = in4r * w4r - in4i * w4i;
      double x4i = in4r * w4i + in4i * w4r;
      double sum1r = x1r + x4r;
      double sum1i = x1i + x4i;
      double dif1r = x1r - x4r;
      double dif1i = x1i - x4i;
      double in2r = work[from + 2 * leg];
      double in2i = work[from + 2 * leg + 1];
      double w2r = twiddles[w + 2];
      double w2i = twiddles[w + 3];
      double x2r = in2r * w2r - in2i * w2i;
      double x2i = in2r * w2i + in2i * w2r;
      double in3r = work[from + 3 * leg];
      double in3i = work[from + 3 * leg + 1];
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
      out[toRe + outLeg] = cos1r + sin1i;
      out[toIm + outLeg] = cos1i - sin1r;
      out[toRe + 2 * outLeg] = cos2r + sin2i;
      out[toIm + 2 * outLeg] = cos2i - sin2r;
      out[toRe + 3 * outLeg] = cos2r - sin2i;
      out[toIm + 3 * outLeg] = cos2i + sin2r;
      out[toRe + 4 * outLeg] = cos1r - sin1i;
      out[toIm + 4 * outLeg] = cos1i + sin1r;
    }
  }
}
