package io.github.cohtrack.internal.ztrack.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainForwardKernels implements ForwardKernels {
  @Override
  public double weightedSum(double[] z, int at, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length - PAD; i++) {
      sum += weights[PAD + i] * z[at + i];
    }
    return sum;
  }

  @Override
  public double moveAndMeasure(
      double[] state, double gain, double[] z, int at, int next, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length - PAD; i++) {
      state[PAD + i] += gain * (z[at + i] - state[PAD + i]);
      sum += weights[PAD + i] * Math.pow(z[next + i] - state[PAD + i], 2);
    }
    return sum;
  }
}
