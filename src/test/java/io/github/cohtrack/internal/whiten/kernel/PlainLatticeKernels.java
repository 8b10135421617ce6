package io.github.cohtrack.internal.whiten.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainLatticeKernels implements LatticeKernels {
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
  public void respond(double k, double[] halfCos, double[] halfSin, double[] re, double[] im) {
    for (int i = PAD; i < re.length; i++) {
      double real = re[i];
      re[i] = (real * halfCos[i] - im[i] * halfSin[i]) * (1 + k);
      im[i] = (real * halfSin[i] + im[i] * halfCos[i]) * (1 - k);
    }
  }

  @Override
  public void centre(
      double[] in, int inAt, double level, double rounder, double[] out, int outAt, int count) {
    for (int i = 0; i < count; i++) {
      out[outAt + i] = (in[inAt + i] - level + rounder) - rounder;
    }
  }
}
