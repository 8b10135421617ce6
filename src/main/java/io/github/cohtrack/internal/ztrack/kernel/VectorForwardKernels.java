package io.github.cohtrack.internal.ztrack.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;

/**
 * Each step waits for the sum of the one before. So the sums use additions, which take half as long
 * as an FMA.
 */
final class VectorForwardKernels implements ForwardKernels {
  @Override
  public double weightedSum(double[] z, int at, double[] weights) {
    DoubleVector sum = zero(DOUBLES);
    for (int i = 0; i < weights.length - PAD; i += WIDTH) {
      sum = sum.add(fromArray(DOUBLES, z, at + i).mul(fromArray(DOUBLES, weights, PAD + i)));
    }
    double total = sum.lane(0) + sum.lane(1);
    if (WIDTH >= 4) {
      total += sum.lane(2) + sum.lane(3);
    }
    if (WIDTH >= 8) {
      total += (sum.lane(4) + sum.lane(5)) + (sum.lane(6) + sum.lane(7));
    }
    return total;
  }

  @Override
  public double moveAndMeasure(
      double[] state, double gain, double[] z, int at, int next, double[] weights) {
    DoubleVector sum = zero(DOUBLES);
    for (int i = 0; i < weights.length - PAD; i += WIDTH) {
      DoubleVector before = fromArray(DOUBLES, state, PAD + i);
      DoubleVector moved =
          fromArray(DOUBLES, z, at + i).sub(before).fma(broadcast(DOUBLES, gain), before);
      moved.intoArray(state, PAD + i);
      DoubleVector distance = fromArray(DOUBLES, z, next + i).sub(moved);
      sum = sum.add(distance.mul(fromArray(DOUBLES, weights, PAD + i)).mul(distance));
    }
    double total = sum.lane(0) + sum.lane(1);
    if (WIDTH >= 4) {
      total += sum.lane(2) + sum.lane(3);
    }
    if (WIDTH >= 8) {
      total += (sum.lane(4) + sum.lane(5)) + (sum.lane(6) + sum.lane(7));
    }
    return total;
  }
}
