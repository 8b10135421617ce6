package io.github.cohtrack.internal.fft.kernel;

import static io.github.cohtrack.internal.fft.kernel.VectorFftKernels.PITCH;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Radix-2 passes of {@link FftKernels}, written out because C2 boxes vectors that cross a call. */
final class VectorRadix2 {
  private VectorRadix2() {}

  static void first(double[] data, int re, int im, int step, int count, double[] work, int at) {
    int leg = count * step;
    for (int b = 0; b < count; b++) {
      int fromRe = re + b * step;
      int fromIm = im + b * step;
      int to = at + b * 2 * WIDTH;
      DoubleVector x0r = DoubleVector.fromArray(DOUBLES, data, fromRe);
      DoubleVector x0i = DoubleVector.fromArray(DOUBLES, data, fromIm);
      DoubleVector x1r = DoubleVector.fromArray(DOUBLES, data, fromRe + leg);
      DoubleVector x1i = DoubleVector.fromArray(DOUBLES, data, fromIm + leg);
      x0r.add(x1r).intoArray(work, to);
      x0i.add(x1i).intoArray(work, to + WIDTH);
      x0r.sub(x1r).intoArray(work, to + PITCH);
      x0i.sub(x1i).intoArray(work, to + PITCH + WIDTH);
    }
  }

  static void join(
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
      DoubleVector x0r = DoubleVector.fromArray(DOUBLES, work, from);
      DoubleVector x0i = DoubleVector.fromArray(DOUBLES, work, from + WIDTH);
      DoubleVector in1r = DoubleVector.fromArray(DOUBLES, work, from + 2 * WIDTH);
      DoubleVector in1i = DoubleVector.fromArray(DOUBLES, work, from + 3 * WIDTH);
      DoubleVector w1r = DoubleVector.broadcast(DOUBLES, twiddles[w]);
      DoubleVector w1i = DoubleVector.broadcast(DOUBLES, twiddles[w + 1]);
      DoubleVector x1r = in1r.mul(w1r).sub(in1i.mul(w1i));
      DoubleVector x1i = in1r.fma(w1i, in1i.mul(w1r));
      x0r.add(x1r).intoArray(out, toRe);
      x0i.add(x1i).intoArray(out, toIm);
      x0r.sub(x1r).intoArray(out, toRe + leg);
      x0i.sub(x1i).intoArray(out, toIm + leg);
    }
  }
}
