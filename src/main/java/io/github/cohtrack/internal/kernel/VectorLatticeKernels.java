package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.Species.DOUBLES;
import static io.github.cohtrack.internal.kernel.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * One stretch to a lane. The sums for the next stage are taken while the values are in registers.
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
      DoubleVector forwardSquares = products;
      DoubleVector backwardSquares = products;
      for (int i = GROUP + lane; i < rows * GROUP; i += GROUP) {
        DoubleVector f = fromArray(DOUBLES, forward, forwardAt + i);
        DoubleVector b = fromArray(DOUBLES, backward, PAD + i);
        DoubleVector next = b.fma(reflection, f);
        products = next.fma(before, products);
        forwardSquares = next.fma(next, forwardSquares);
        backwardSquares = before.fma(before, backwardSquares);
        before = f.fma(reflection, b);
        next.intoArray(forward, forwardAt + i);
        before.intoArray(backward, PAD + i);
      }
      products.intoArray(sums, sumsAt + lane);
      forwardSquares.add(backwardSquares).intoArray(sums, sumsAt + GROUP + lane);
    }
  }

  @Override
  public void respond(double[] reflections, double[] re, double[] im) {
    for (int i = 0; i < re.length; i += WIDTH) {
      DoubleVector cos = fromArray(DOUBLES, re, i);
      DoubleVector sin = fromArray(DOUBLES, im, i);
      DoubleVector back = sin.neg();
      DoubleVector real = broadcast(DOUBLES, 1);
      DoubleVector imaginary = broadcast(DOUBLES, 0);
      DoubleVector delayRe = real;
      DoubleVector delayIm = imaginary;
      for (double k : reflections) {
        DoubleVector turned = real.fma(cos, imaginary.mul(back)).mul(1 + k);
        imaginary = real.fma(sin, imaginary.mul(cos)).mul(1 - k);
        real = turned;
        turned = delayRe.fma(cos, delayIm.mul(back));
        delayIm = delayRe.fma(sin, delayIm.mul(cos));
        delayRe = turned;
      }
      real.fma(delayRe, imaginary.mul(delayIm)).intoArray(re, i);
      imaginary.mul(delayRe).sub(real.mul(delayIm)).intoArray(im, i);
    }
  }
}
