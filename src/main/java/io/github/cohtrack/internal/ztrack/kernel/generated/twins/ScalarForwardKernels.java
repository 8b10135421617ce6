// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.ztrack.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.ztrack.kernel.*;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarForwardKernels implements ForwardKernels {
  private static final int WIDTH = Kernels.LANES;

  @Override public double weightedSum(double[] z, int at, double[] weights) {
    double sumLane0 = 0;
    double sumLane1 = 0;
    double sumLane2 = 0;
    double sumLane3 = 0;
    double sumLane4 = 0;
    double sumLane5 = 0;
    double sumLane6 = 0;
    double sumLane7 = 0;
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double sum = 0.0;
      for (int i = 0; i < weights.length - PAD; i += WIDTH) {
        sum = sum + (z[at + i + eachLane] * weights[PAD + i + eachLane]);
      }
      if (eachLane == 0) sumLane0 = sum;
      if (eachLane == 1) sumLane1 = sum;
      if (eachLane == 2) sumLane2 = sum;
      if (eachLane == 3) sumLane3 = sum;
      if (eachLane == 4) sumLane4 = sum;
      if (eachLane == 5) sumLane5 = sum;
      if (eachLane == 6) sumLane6 = sum;
      if (eachLane == 7) sumLane7 = sum;
    }
    double total = sumLane0 + sumLane1;
    if (WIDTH >= 4) {
      total += sumLane2 + sumLane3;
    }
    if (WIDTH >= 8) {
      total += (sumLane4 + sumLane5) + (sumLane6 + sumLane7);
    }
    return total;
  }

  @Override public double moveAndMeasure(double[] state, double gain, double[] z, int at, int next, double[] weights) {
    double sumLane0 = 0;
    double sumLane1 = 0;
    double sumLane2 = 0;
    double sumLane3 = 0;
    double sumLane4 = 0;
    double sumLane5 = 0;
    double sumLane6 = 0;
    double sumLane7 = 0;
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double sum = 0.0;
      for (int i = 0; i < weights.length - PAD; i += WIDTH) {
        double before = state[PAD + i + eachLane];
        double moved = fma(z[at + i + eachLane] - before, (double) gain, before);
        state[PAD + i + eachLane] = moved;
        double distance = z[next + i + eachLane] - moved;
        sum = sum + ((distance * weights[PAD + i + eachLane]) * distance);
      }
      if (eachLane == 0) sumLane0 = sum;
      if (eachLane == 1) sumLane1 = sum;
      if (eachLane == 2) sumLane2 = sum;
      if (eachLane == 3) sumLane3 = sum;
      if (eachLane == 4) sumLane4 = sum;
      if (eachLane == 5) sumLane5 = sum;
      if (eachLane == 6) sumLane6 = sum;
      if (eachLane == 7) sumLane7 = sum;
    }
    double total = sumLane0 + sumLane1;
    if (WIDTH >= 4) {
      total += sumLane2 + sumLane3;
    }
    if (WIDTH >= 8) {
      total += (sumLane4 + sumLane5) + (sumLane6 + sumLane7);
    }
    return total;
  }
}
