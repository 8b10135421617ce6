package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Species.DOUBLES;
import static io.github.cohtrack.internal.kernel.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

final class VectorFirKernels implements FirKernels {
  @Override
  public double dot(double[] taps, double[] samples, int from, double level) {
    DoubleVector sums = DoubleVector.zero(DOUBLES);
    int k = 0;
    for (; k <= taps.length - WIDTH; k += WIDTH) {
      DoubleVector centred = DoubleVector.fromArray(DOUBLES, samples, from + k).sub(level);
      sums = DoubleVector.fromArray(DOUBLES, taps, k).fma(centred, sums);
    }
    // reduceLanes may add in another order once compiled, so results would not repeat.
    double sum = sums.lane(0) + sums.lane(1);
    if (WIDTH > 2) {
      sum += sums.lane(2) + sums.lane(3);
    }
    if (WIDTH > 4) {
      sum += (sums.lane(4) + sums.lane(5)) + (sums.lane(6) + sums.lane(7));
    }
    for (int lane = 8; lane < WIDTH; lane++) {
      sum += sums.lane(lane);
    }
    for (; k < taps.length; k++) {
      sum += taps[k] * (samples[from + k] - level);
    }
    return sum;
  }
}
