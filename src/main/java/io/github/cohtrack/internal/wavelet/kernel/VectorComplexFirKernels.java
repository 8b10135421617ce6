package io.github.cohtrack.internal.wavelet.kernel;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

final class VectorComplexFirKernels implements ComplexFirKernels {
  /** Eight sums hide the latency of two FMA units. */
  private static final int RUN = 4 * WIDTH;

  @Override
  public void correlate(
      double[] input,
      int[] tapOffsets,
      double[] taps,
      double gain,
      double[] re,
      double[] im,
      int offset,
      int count) {
    if (count < RUN) {
      double[] shortRe = new double[RUN];
      double[] shortIm = new double[RUN];
      run(input, 0, tapOffsets, taps, gain, shortRe, shortIm, 0);
      System.arraycopy(shortRe, 0, re, offset, count);
      System.arraycopy(shortIm, 0, im, offset, count);
      return;
    }
    for (int m = 0; m < count; m += RUN) {
      // The last run overlaps the one before it.
      int start = Math.min(m, count - RUN);
      run(input, start, tapOffsets, taps, gain, re, im, offset + start);
    }
  }

  private static void run(
      double[] input,
      int start,
      int[] tapOffsets,
      double[] taps,
      double gain,
      double[] re,
      double[] im,
      int at) {
    DoubleVector re0 = DoubleVector.zero(DOUBLES);
    DoubleVector re1 = re0;
    DoubleVector re2 = re0;
    DoubleVector re3 = re0;
    DoubleVector im0 = re0;
    DoubleVector im1 = re0;
    DoubleVector im2 = re0;
    DoubleVector im3 = re0;
    for (int j = 0; j < tapOffsets.length; j++) {
      int from = tapOffsets[j] + start;
      DoubleVector cos = broadcast(DOUBLES, taps[2 * j]);
      DoubleVector sin = broadcast(DOUBLES, taps[2 * j + 1]);
      DoubleVector x0 = fromArray(DOUBLES, input, from);
      DoubleVector x1 = fromArray(DOUBLES, input, from + WIDTH);
      DoubleVector x2 = fromArray(DOUBLES, input, from + 2 * WIDTH);
      DoubleVector x3 = fromArray(DOUBLES, input, from + 3 * WIDTH);
      re0 = x0.fma(cos, re0);
      im0 = x0.fma(sin, im0);
      re1 = x1.fma(cos, re1);
      im1 = x1.fma(sin, im1);
      re2 = x2.fma(cos, re2);
      im2 = x2.fma(sin, im2);
      re3 = x3.fma(cos, re3);
      im3 = x3.fma(sin, im3);
    }
    re0.mul(gain).intoArray(re, at);
    re1.mul(gain).intoArray(re, at + WIDTH);
    re2.mul(gain).intoArray(re, at + 2 * WIDTH);
    re3.mul(gain).intoArray(re, at + 3 * WIDTH);
    im0.mul(gain).intoArray(im, at);
    im1.mul(gain).intoArray(im, at + WIDTH);
    im2.mul(gain).intoArray(im, at + 2 * WIDTH);
    im3.mul(gain).intoArray(im, at + 3 * WIDTH);
  }
}
