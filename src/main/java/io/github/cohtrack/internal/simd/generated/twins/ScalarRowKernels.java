// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.simd.generated.twins;

import io.github.cohtrack.internal.simd.*;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarRowKernels implements RowKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final double[] LAST_LANES = new double[2 * WIDTH];
  static { Arrays.fill(LAST_LANES, WIDTH, 2 * WIDTH, 1); }

  @Override public double sum(double[] row, int at, int count) {
    if (count < WIDTH) {
      double total = 0;
      for (int i = 0; i < count; i++) {
        total += row[at + i];
      }
      return total;
    }
    int whole = (count - 1) & -WIDTH;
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
      for (int i = 0; i < whole; i += WIDTH) {
        sum = sum + row[at + i + eachLane];
      }
      sum = fma(row[at + count - WIDTH + eachLane], LAST_LANES[count - whole + eachLane], sum);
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

  @Override public void moveToward(double[] from, int fromAt, double[] to, int toAt, double weight, double[] out, int outAt, int count) {
    moveTowardOneByOne(from, fromAt, to, toAt, weight, out, outAt, count);
  }

  private static void moveTowardOneByOne(double[] from, int fromAt, double[] to, int toAt, double weight, double[] out, int outAt, int count) {
    for (int i = 0; i < count; i++) {
      double start = from[fromAt + i];
      out[outAt + i] = fma(to[toAt + i] - start, weight, start);
    }
  }
}
