package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;

final class ScalarLatticeKernels implements LatticeKernels {
  @Override
  public void advance(
      double[] forward,
      int forwardAt,
      double[] backward,
      int rows,
      double k,
      double[] sums,
      int sumsAt) {
    for (int i = 0; i < rows * GROUP; i++) {
      double f = forward[forwardAt + i];
      double b = backward[PAD + i];
      forward[forwardAt + i] = f + k * b;
      backward[PAD + i] = b + k * f;
    }
    for (int lane = 0; lane < GROUP; lane++) {
      double products = 0;
      double squares = 0;
      for (int i = lane; i < (rows - 1) * GROUP; i += GROUP) {
        double f = forward[forwardAt + GROUP + i];
        double b = backward[PAD + i];
        products += f * b;
        squares += f * f + b * b;
      }
      sums[sumsAt + lane] = products;
      sums[sumsAt + GROUP + lane] = squares;
    }
  }

  @Override
  public void respond(double[] reflections, double[] re, double[] im) {
    for (int i = 0; i < re.length; i++) {
      double real = 1;
      double imaginary = 0;
      double delayRe = 1;
      double delayIm = 0;
      for (double k : reflections) {
        double turned = (real * re[i] - imaginary * im[i]) * (1 + k);
        imaginary = (real * im[i] + imaginary * re[i]) * (1 - k);
        real = turned;
        turned = delayRe * re[i] - delayIm * im[i];
        delayIm = delayRe * im[i] + delayIm * re[i];
        delayRe = turned;
      }
      re[i] = real * delayRe + imaginary * delayIm;
      im[i] = imaginary * delayRe - real * delayIm;
    }
  }
}
