package io.github.cohtrack.internal.significance.kernel;

import static io.github.cohtrack.internal.simd.Bits.LEAST_NAN;
import static io.github.cohtrack.internal.simd.Bits.MAGNITUDE;
import static io.github.cohtrack.internal.simd.Bits.SPREAD_SIGN;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Each lane holds one series y. The square root takes the most time, and the sums overlap with it.
 */
final class VectorWindowKernels implements WindowKernels {
  @Override
  public void slide(
      Series first,
      Series second,
      int[] yAt,
      int firstLane,
      int from,
      int count,
      double[] block,
      double[] totals) {
    double[] xRe = first.re();
    double[] xIm = first.im();
    double[] yRe = second.re();
    double[] yIm = second.im();
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector headRe = broadcast(DOUBLES, 0);
      DoubleVector headIm = broadcast(DOUBLES, 0);
      for (int i = 0; i < count; i++) {
        int y = yAt[from + i] + firstLane + l;
        int row = PAD + i * ROW + l;
        DoubleVector xr = broadcast(DOUBLES, xRe[from + i]);
        DoubleVector xi = broadcast(DOUBLES, xIm[from + i]);
        DoubleVector yr = fromArray(DOUBLES, yRe, y);
        DoubleVector yi = fromArray(DOUBLES, yIm, y);
        DoubleVector zr = xr.fma(yr, xi.mul(yi));
        DoubleVector zi = xi.mul(yr).sub(xr.mul(yi));
        headRe = headRe.add(zr);
        headIm = headIm.add(zi);
        DoubleVector re = headRe.add(fromArray(DOUBLES, block, row + ROW));
        DoubleVector im = headIm.add(fromArray(DOUBLES, block, row + ROW + GROUP));
        DoubleVector square = re.fma(re, im.mul(im));
        DoubleVector magnitude = square.sqrt();
        zr.intoArray(block, row);
        zi.intoArray(block, row + GROUP);
        magnitude.intoArray(block, row + MAGNITUDES);
        square.intoArray(block, row + COHERENCES);
      }
      sumTails(block, PAD + l, count);
    }
    addToTotals(first.scale(), second.scale(), yAt, firstLane, from, count, block, totals);
  }

  /**
   * Turns the squared magnitudes into coherences, and adds to the totals. It is a method of its own
   * because JDK 17 boxes the vectors of a method that has too many operations.
   */
  private static void addToTotals(
      double[] xScale,
      double[] yScale,
      int[] yAt,
      int firstLane,
      int from,
      int count,
      double[] block,
      double[] totals) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector sum = fromArray(DOUBLES, totals, l);
      DoubleVector squares = fromArray(DOUBLES, totals, GROUP + l);
      DoubleVector defined = fromArray(DOUBLES, totals, 2 * GROUP + l);
      DoubleVector coherences = fromArray(DOUBLES, totals, 3 * GROUP + l);
      for (int i = 0; i < count; i++) {
        int row = PAD + i * ROW + l;
        DoubleVector magnitude = fromArray(DOUBLES, block, row + MAGNITUDES);
        DoubleVector square = fromArray(DOUBLES, block, row + COHERENCES);
        DoubleVector coherence =
            square
                .mul(xScale[from + i])
                .mul(fromArray(DOUBLES, yScale, yAt[from + i] + firstLane + l));
        coherence.intoArray(block, row + COHERENCES);
        LongVector usable =
            square.reinterpretAsLongs().and(MAGNITUDE).sub(LEAST_NAN).lanewise(ASHR, SPREAD_SIGN);
        sum = sum.add(magnitude.reinterpretAsLongs().and(usable).reinterpretAsDoubles());
        squares = squares.add(square.reinterpretAsLongs().and(usable).reinterpretAsDoubles());
        coherences =
            coherences.add(coherence.reinterpretAsLongs().and(usable).reinterpretAsDoubles());
        defined =
            defined.add(
                broadcast(DOUBLES, 1).reinterpretAsLongs().and(usable).reinterpretAsDoubles());
      }
      sum.intoArray(totals, l);
      squares.intoArray(totals, GROUP + l);
      defined.intoArray(totals, 2 * GROUP + l);
      coherences.intoArray(totals, 3 * GROUP + l);
    }
  }

  /** Row 0 is left alone: no later window reaches back to it. */
  private static void sumTails(double[] block, int at, int count) {
    DoubleVector re = broadcast(DOUBLES, 0);
    DoubleVector im = broadcast(DOUBLES, 0);
    for (int i = count - 1; i > 0; i--) {
      re = re.add(fromArray(DOUBLES, block, at + i * ROW));
      im = im.add(fromArray(DOUBLES, block, at + i * ROW + GROUP));
      re.intoArray(block, at + i * ROW);
      im.intoArray(block, at + i * ROW + GROUP);
    }
  }

  @Override
  public void toPhasors(double[] re, double[] im, int from, int count) {
    int n = from;
    for (; n <= from + count - WIDTH; n += WIDTH) {
      DoubleVector r = fromArray(DOUBLES, re, n);
      DoubleVector i = fromArray(DOUBLES, im, n);
      DoubleVector scale = broadcast(DOUBLES, 1).div(r.mul(r).add(i.mul(i)).sqrt());
      r.mul(scale).intoArray(re, n);
      i.mul(scale).intoArray(im, n);
    }
    toPhasorsOneByOne(re, im, n, from + count - n);
  }

  private static void toPhasorsOneByOne(double[] re, double[] im, int from, int count) {
    for (int n = from; n < from + count; n++) {
      double scale = 1 / Math.sqrt(re[n] * re[n] + im[n] * im[n]);
      re[n] *= scale;
      im[n] *= scale;
    }
  }
}
