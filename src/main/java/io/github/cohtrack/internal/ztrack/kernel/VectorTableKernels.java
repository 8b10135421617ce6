package io.github.cohtrack.internal.ztrack.kernel;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * NEON has no gather instruction, so vectors find the pieces and a short scalar loop reads them. A
 * piece's index is passed in the low bits of the distance from it, which changes that distance by
 * less than 2^-33 of a piece.
 */
final class VectorTableKernels implements TableKernels {
  private static final int INDEX = 4 * MOST_PIECES - 1;

  @Override
  public void lookUp(
      double[] pieces,
      double origin,
      double scale,
      double[] row,
      int at,
      double[] out,
      int outAt,
      int count) {
    double last = pieces.length * 0.25 - 1;
    int whole = count - count % WIDTH;
    locate(origin, scale, last, row, at, out, outAt, whole);
    for (int i = whole; i < count; i++) {
      out[outAt + i] = locateOne((row[at + i] - origin) * scale + 0.5, last);
    }
    evaluate(pieces, out, outAt, outAt + count);
  }

  private static void locate(
      double origin,
      double scale,
      double last,
      double[] row,
      int at,
      double[] out,
      int outAt,
      int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector position =
          fromArray(DOUBLES, row, at + i).sub(origin).mul(scale).add(0.5).max(0.0).min(last);
      DoubleVector shifted = position.add(SHIFTER);
      LongVector index = shifted.reinterpretAsLongs().lanewise(LSHL, 2).and(INDEX);
      LongVector distance = position.sub(shifted.sub(SHIFTER)).reinterpretAsLongs().and(~INDEX);
      distance.or(index).reinterpretAsDoubles().intoArray(out, outAt + i);
    }
  }

  private static double locateOne(double unclamped, double last) {
    double position = Math.min(Math.max(unclamped, 0), last);
    double shifted = position + SHIFTER;
    long index = Double.doubleToRawLongBits(shifted) << 2 & INDEX;
    long distance = Double.doubleToRawLongBits(position - (shifted - SHIFTER)) & ~INDEX;
    return Double.longBitsToDouble(distance | index);
  }

  private static void evaluate(double[] pieces, double[] located, int from, int to) {
    for (int n = from; n < to; n++) {
      double u = located[n];
      int i = (int) Double.doubleToRawLongBits(u) & INDEX;
      // Only the payload of a NaN can point outside the table.
      located[n] =
          i + 3 < pieces.length
              ? Math.fma(
                  Math.fma(Math.fma(pieces[i + 3], u, pieces[i + 2]), u, pieces[i + 1]),
                  u,
                  pieces[i])
              : Double.NaN;
    }
  }
}
