package io.github.cohtrack.internal.fft.kernel;

import static io.github.cohtrack.internal.fft.kernel.VectorFftKernels.PITCH;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Radix-4 passes of {@link FftKernels}, written out because C2 boxes vectors that cross a call. */
final class VectorRadix4 {
  private VectorRadix4() {}

  static void first(double[] data, int re, int im, int step, int count, double[] work, int at) {
    int leg = count * step;
    for (int b = 0; b < count; b++) {
      int fromRe = re + b * step;
      int fromIm = im + b * step;
      int to = at + b * 2 * WIDTH;
      DoubleVector x0r = DoubleVector.fromArray(DOUBLES, data, fromRe);
      DoubleVector x0i = DoubleVector.fromArray(DOUBLES, data, fromIm);
      DoubleVector x2r = DoubleVector.fromArray(DOUBLES, data, fromRe + 2 * leg);
      DoubleVector x2i = DoubleVector.fromArray(DOUBLES, data, fromIm + 2 * leg);
      DoubleVector sum0r = x0r.add(x2r);
      DoubleVector sum0i = x0i.add(x2i);
      DoubleVector dif0r = x0r.sub(x2r);
      DoubleVector dif0i = x0i.sub(x2i);
      DoubleVector x1r = DoubleVector.fromArray(DOUBLES, data, fromRe + leg);
      DoubleVector x1i = DoubleVector.fromArray(DOUBLES, data, fromIm + leg);
      DoubleVector x3r = DoubleVector.fromArray(DOUBLES, data, fromRe + 3 * leg);
      DoubleVector x3i = DoubleVector.fromArray(DOUBLES, data, fromIm + 3 * leg);
      DoubleVector sum1r = x1r.add(x3r);
      DoubleVector sum1i = x1i.add(x3i);
      DoubleVector dif1r = x1r.sub(x3r);
      DoubleVector dif1i = x1i.sub(x3i);
      sum0r.add(sum1r).intoArray(work, to);
      sum0i.add(sum1i).intoArray(work, to + WIDTH);
      dif0r.add(dif1i).intoArray(work, to + PITCH);
      dif0i.sub(dif1r).intoArray(work, to + PITCH + WIDTH);
      sum0r.sub(sum1r).intoArray(work, to + 2 * PITCH);
      sum0i.sub(sum1i).intoArray(work, to + 2 * PITCH + WIDTH);
      dif0r.sub(dif1i).intoArray(work, to + 3 * PITCH);
      dif0i.add(dif1r).intoArray(work, to + 3 * PITCH + WIDTH);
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
      int w = k * 6;
      int toRe = re + k * step;
      int toIm = im + k * step;
      DoubleVector x0r = DoubleVector.fromArray(DOUBLES, work, from);
      DoubleVector x0i = DoubleVector.fromArray(DOUBLES, work, from + WIDTH);
      DoubleVector in2r = DoubleVector.fromArray(DOUBLES, work, from + 4 * WIDTH);
      DoubleVector in2i = DoubleVector.fromArray(DOUBLES, work, from + 5 * WIDTH);
      DoubleVector w2r = DoubleVector.broadcast(DOUBLES, twiddles[w + 2]);
      DoubleVector w2i = DoubleVector.broadcast(DOUBLES, twiddles[w + 3]);
      DoubleVector x2r = in2r.mul(w2r).sub(in2i.mul(w2i));
      DoubleVector x2i = in2r.fma(w2i, in2i.mul(w2r));
      DoubleVector sum0r = x0r.add(x2r);
      DoubleVector sum0i = x0i.add(x2i);
      DoubleVector dif0r = x0r.sub(x2r);
      DoubleVector dif0i = x0i.sub(x2i);
      DoubleVector in1r = DoubleVector.fromArray(DOUBLES, work, from + 2 * WIDTH);
      DoubleVector in1i = DoubleVector.fromArray(DOUBLES, work, from + 3 * WIDTH);
      DoubleVector w1r = DoubleVector.broadcast(DOUBLES, twiddles[w]);
      DoubleVector w1i = DoubleVector.broadcast(DOUBLES, twiddles[w + 1]);
      DoubleVector x1r = in1r.mul(w1r).sub(in1i.mul(w1i));
      DoubleVector x1i = in1r.fma(w1i, in1i.mul(w1r));
      DoubleVector in3r = DoubleVector.fromArray(DOUBLES, work, from + 6 * WIDTH);
      DoubleVector in3i = DoubleVector.fromArray(DOUBLES, work, from + 7 * WIDTH);
      DoubleVector w3r = DoubleVector.broadcast(DOUBLES, twiddles[w + 4]);
      DoubleVector w3i = DoubleVector.broadcast(DOUBLES, twiddles[w + 5]);
      DoubleVector x3r = in3r.mul(w3r).sub(in3i.mul(w3i));
      DoubleVector x3i = in3r.fma(w3i, in3i.mul(w3r));
      DoubleVector sum1r = x1r.add(x3r);
      DoubleVector sum1i = x1i.add(x3i);
      DoubleVector dif1r = x1r.sub(x3r);
      DoubleVector dif1i = x1i.sub(x3i);
      sum0r.add(sum1r).intoArray(out, toRe);
      sum0i.add(sum1i).intoArray(out, toIm);
      dif0r.add(dif1i).intoArray(out, toRe + leg);
      dif0i.sub(dif1r).intoArray(out, toIm + leg);
      sum0r.sub(sum1r).intoArray(out, toRe + 2 * leg);
      sum0i.sub(sum1i).intoArray(out, toIm + 2 * leg);
      dif0r.sub(dif1i).intoArray(out, toRe + 3 * leg);
      dif0i.add(dif1r).intoArray(out, toIm + 3 * leg);
    }
  }
}
