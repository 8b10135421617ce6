package io.github.cohtrack.internal.simd;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * A row's length is usually one less than a power of two, which would leave the longest possible
 * tail to a scalar loop. So the last vector overlaps the one before it instead, and sums give the
 * repeated lanes no weight.
 */
final class VectorRowKernels implements RowKernels {

  /** Read at index k, this gives a vector whose last k lanes are 1 and the others 0. */
  private static final double[] LAST_LANES = new double[2 * WIDTH];

  static {
    Arrays.fill(LAST_LANES, WIDTH, 2 * WIDTH, 1);
  }

  @Override
  public double sum(double[] row, int at, int count) {
    if (count < WIDTH) {
      double total = 0;
      for (int i = 0; i < count; i++) {
        total += row[at + i];
      }
      return total;
    }
    int whole = (count - 1) & -WIDTH;
    DoubleVector sum = zero(DOUBLES);
    for (int i = 0; i < whole; i += WIDTH) {
      sum = sum.add(fromArray(DOUBLES, row, at + i));
    }
    sum =
        fromArray(DOUBLES, row, at + count - WIDTH)
            .fma(fromArray(DOUBLES, LAST_LANES, count - whole), sum);
    // This avoids reduceLanes, whose order of addition may change once the JIT has compiled it.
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
  public void moveToward(
      double[] from,
      int fromAt,
      double[] to,
      int toAt,
      double weight,
      double[] out,
      int outAt,
      int count) {
    if (count < WIDTH) {
      moveTowardOneByOne(from, fromAt, to, toAt, weight, out, outAt, count);
      return;
    }
    int last = count - WIDTH;
    DoubleVector share = broadcast(DOUBLES, weight);
    // The last vector is computed first, since the loop may overwrite part of its input.
    DoubleVector tailStart = fromArray(DOUBLES, from, fromAt + last);
    DoubleVector tail = fromArray(DOUBLES, to, toAt + last).sub(tailStart).fma(share, tailStart);
    for (int i = 0; i < last; i += WIDTH) {
      DoubleVector start = fromArray(DOUBLES, from, fromAt + i);
      fromArray(DOUBLES, to, toAt + i).sub(start).fma(share, start).intoArray(out, outAt + i);
    }
    tail.intoArray(out, outAt + last);
  }

  private static void moveTowardOneByOne(
      double[] from,
      int fromAt,
      double[] to,
      int toAt,
      double weight,
      double[] out,
      int outAt,
      int count) {
    for (int i = 0; i < count; i++) {
      double start = from[fromAt + i];
      out[outAt + i] = Math.fma(to[toAt + i] - start, weight, start);
    }
  }
}
