package io.github.cohtrack.internal.whiten.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * Each lane holds one stretch. The sums for the next stage are taken while the values are still in
 * registers.
 */
final class VectorLatticeKernels implements LatticeKernels {
  @Override
  public void advance(
      double[] forward,
      int forwardAt,
      double[] backward,
      int rows,
      double k,
      double[] sums,
      int sumsAt) {
    DoubleVector reflection = broadcast(DOUBLES, k);
    for (int lane = 0; lane < GROUP; lane += WIDTH) {
      DoubleVector firstF = fromArray(DOUBLES, forward, forwardAt + lane);
      DoubleVector firstB = fromArray(DOUBLES, backward, PAD + lane);
      DoubleVector before = firstF.fma(reflection, firstB);
      firstB.fma(reflection, firstF).intoArray(forward, forwardAt + lane);
      before.intoArray(backward, PAD + lane);
      DoubleVector products = broadcast(DOUBLES, 0);
      DoubleVector squares = products;
      for (int i = GROUP + lane; i < rows * GROUP; i += GROUP) {
        DoubleVector f = fromArray(DOUBLES, forward, forwardAt + i);
        DoubleVector b = fromArray(DOUBLES, backward, PAD + i);
        DoubleVector next = b.fma(reflection, f);
        // Each sum waits for its last step, and an addition takes half as long as an FMA.
        products = products.add(next.mul(before));
        squares = squares.add(next.fma(next, before.mul(before)));
        before = f.fma(reflection, b);
        next.intoArray(forward, forwardAt + i);
        before.intoArray(backward, PAD + i);
      }
      products.intoArray(sums, sumsAt + lane);
      squares.intoArray(sums, sumsAt + GROUP + lane);
    }
  }

  @Override
  public void respond(double k, double[] halfCos, double[] halfSin, double[] re, double[] im) {
    for (int i = PAD; i < re.length; i += WIDTH) {
      DoubleVector cos = fromArray(DOUBLES, halfCos, i);
      DoubleVector sin = fromArray(DOUBLES, halfSin, i);
      DoubleVector real = fromArray(DOUBLES, re, i);
      DoubleVector imaginary = fromArray(DOUBLES, im, i);
      real.mul(cos).sub(imaginary.mul(sin)).mul(1 + k).intoArray(re, i);
      real.mul(sin).add(imaginary.mul(cos)).mul(1 - k).intoArray(im, i);
    }
  }

  @Override
  public void centre(
      double[] in, int inAt, double level, double rounder, double[] out, int outAt, int count) {
    int whole = count - count % WIDTH;
    for (int i = 0; i < whole; i += WIDTH) {
      fromArray(DOUBLES, in, inAt + i)
          .sub(level)
          .add(rounder)
          .sub(rounder)
          .intoArray(out, outAt + i);
    }
    centreOneByOne(in, inAt + whole, level, rounder, out, outAt + whole, count - whole);
  }

  private static void centreOneByOne(
      double[] in, int inAt, double level, double rounder, double[] out, int outAt, int count) {
    for (int i = 0; i < count; i++) {
      out[outAt + i] = (in[inAt + i] - level + rounder) - rounder;
    }
  }
}
