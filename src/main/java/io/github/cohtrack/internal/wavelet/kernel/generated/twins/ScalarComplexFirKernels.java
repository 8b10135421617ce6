// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.wavelet.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.*;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarComplexFirKernels implements ComplexFirKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final int RUN = 4 * WIDTH;

  @Override public void correlate(double[] input, int[] tapOffsets, double[] taps, double gain, double[] re, double[] im, int offset, int count) {
    if (count < RUN) {
      double[] shortRe = new double[RUN];
      double[] shortIm = new double[RUN];
      run(input, 0, tapOffsets, taps, gain, shortRe, shortIm, 0);
      System.arraycopy(shortRe, 0, re, offset, count);
      System.arraycopy(shortIm, 0, im, offset, count);
      return;
    }
    for (int m = 0; m < count; m += RUN) {
      int start = Math.min(m, count - RUN);
      run(input, start, tapOffsets, taps, gain, re, im, offset + start);
    }
  }

  private static void run(double[] input, int start, int[] tapOffsets, double[] taps, double gain, double[] re, double[] im, int at) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double re0 = 0.0;
      double re1 = re0;
      double re2 = re0;
      double re3 = re0;
      double im0 = re0;
      double im1 = re0;
      double im2 = re0;
      double im3 = re0;
      for (int j = 0; j < tapOffsets.length; j++) {
        int from = tapOffsets[j] + start;
        double cos = (double) taps[2 * j];
        double sin = (double) taps[2 * j + 1];
        double x0 = input[from + eachLane];
        double x1 = input[from + WIDTH + eachLane];
        double x2 = input[from + 2 * WIDTH + eachLane];
        double x3 = input[from + 3 * WIDTH + eachLane];
        re0 = fma(x0, cos, re0);
        im0 = fma(x0, sin, im0);
        re1 = fma(x1, cos, re1);
        im1 = fma(x1, sin, im1);
        re2 = fma(x2, cos, re2);
        im2 = fma(x2, sin, im2);
        re3 = fma(x3, cos, re3);
        im3 = fma(x3, sin, im3);
      }
      re[at + eachLane] = re0 * gain;
      re[at + WIDTH + eachLane] = re1 * gain;
      re[at + 2 * WIDTH + eachLane] = re2 * gain;
      re[at + 3 * WIDTH + eachLane] = re3 * gain;
      im[at + eachLane] = im0 * gain;
      im[at + WIDTH + eachLane] = im1 * gain;
      im[at + 2 * WIDTH + eachLane] = im2 * gain;
      im[at + 3 * WIDTH + eachLane] = im3 * gain;
    }
  }
}
