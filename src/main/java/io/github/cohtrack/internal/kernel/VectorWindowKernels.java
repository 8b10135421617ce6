package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.Species.DOUBLES;
import static io.github.cohtrack.internal.kernel.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** One version of y to a lane. The square root sets the pace; the sums hide behind it. */
final class VectorWindowKernels implements WindowKernels {
  @Override
  public void slide(
      double[] xRe,
      double[] xIm,
      double[] yRe,
      double[] yIm,
      int[] yAt,
      int firstVersion,
      int from,
      int count,
      double[] block,
      double[] totals) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector headRe = all(0);
      DoubleVector headIm = all(0);
      DoubleVector sum = load(totals, l);
      DoubleVector squares = load(totals, GROUP + l);
      DoubleVector defined = load(totals, 2 * GROUP + l);
      for (int i = 0; i < count; i++) {
        int y = yAt[from + i] + firstVersion + l;
        int row = PAD + i * ROW + l;
        DoubleVector xr = all(xRe[from + i]);
        DoubleVector xi = all(xIm[from + i]);
        DoubleVector yr = load(yRe, y);
        DoubleVector yi = load(yIm, y);
        DoubleVector zr = xr.fma(yr, xi.mul(yi));
        DoubleVector zi = xi.mul(yr).sub(xr.mul(yi));
        headRe = headRe.add(zr);
        headIm = headIm.add(zi);
        DoubleVector re = headRe.add(load(block, row + ROW));
        DoubleVector im = headIm.add(load(block, row + ROW + GROUP));
        DoubleVector square = re.fma(re, im.mul(im));
        DoubleVector magnitude = square.sqrt();
        zr.intoArray(block, row);
        zi.intoArray(block, row + GROUP);
        magnitude.intoArray(block, row + MAGNITUDES);
        LongVector usable = VectorBits.whereDefined(square);
        sum = sum.add(VectorBits.keep(magnitude, usable));
        squares = squares.add(VectorBits.keep(square, usable));
        defined = defined.add(VectorBits.keep(all(1), usable));
      }
      sum.intoArray(totals, l);
      squares.intoArray(totals, GROUP + l);
      defined.intoArray(totals, 2 * GROUP + l);
      sumTails(block, PAD + l, count);
    }
  }

  /** Row 0 is left alone: no later window reaches back to it. */
  private static void sumTails(double[] block, int at, int count) {
    DoubleVector re = all(0);
    DoubleVector im = all(0);
    for (int i = count - 1; i > 0; i--) {
      re = re.add(load(block, at + i * ROW));
      im = im.add(load(block, at + i * ROW + GROUP));
      re.intoArray(block, at + i * ROW);
      im.intoArray(block, at + i * ROW + GROUP);
    }
  }

  @Override
  public void toPhasors(double[] re, double[] im, int from, int count) {
    int n = from;
    for (; n <= from + count - WIDTH; n += WIDTH) {
      DoubleVector r = load(re, n);
      DoubleVector i = load(im, n);
      DoubleVector scale = all(1).div(r.mul(r).add(i.mul(i)).sqrt());
      r.mul(scale).intoArray(re, n);
      i.mul(scale).intoArray(im, n);
    }
    ScalarWindowKernels.divideByMagnitudes(re, im, n, from + count);
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(DOUBLES, values, at);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(DOUBLES, value);
  }
}
