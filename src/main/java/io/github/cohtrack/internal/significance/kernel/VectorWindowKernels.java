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
  private static final long BITS_OF_ONE = 0x3ff0_0000_0000_0000L;

  @Override
  public void sumValues(Series x, int xAt, Series y, int yAt, int count, double[] block) {
    double[] xRe = x.re();
    double[] xIm = x.im();
    double[] yRe = y.re();
    double[] yIm = y.im();
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector headRe = broadcast(DOUBLES, 0);
      DoubleVector headIm = broadcast(DOUBLES, 0);
      for (int i = 0; i < count; i++) {
        int row = PAD + i * ROW + l;
        DoubleVector xr = broadcast(DOUBLES, xRe[xAt + i]);
        DoubleVector xi = broadcast(DOUBLES, xIm[xAt + i]);
        DoubleVector yr = fromArray(DOUBLES, yRe, yAt + i * GROUP + l);
        DoubleVector yi = fromArray(DOUBLES, yIm, yAt + i * GROUP + l);
        DoubleVector zr = xr.fma(yr, xi.mul(yi));
        DoubleVector zi = xi.mul(yr).sub(xr.mul(yi));
        headRe = headRe.add(zr);
        headIm = headIm.add(zi);
        DoubleVector re = headRe.add(fromArray(DOUBLES, block, row + ROW));
        DoubleVector im = headIm.add(fromArray(DOUBLES, block, row + ROW + GROUP));
        zr.intoArray(block, row);
        zi.intoArray(block, row + GROUP);
        re.fma(re, im.mul(im)).intoArray(block, row + 2 * GROUP);
      }
    }
  }

  @Override
  public void sumParts(
      Series x, int xAt, Series y, int yAt, int[] ends, int count, double[] block) {
    double[] xRe = x.re();
    double[] xIm = x.im();
    double[] yRe = y.re();
    double[] yIm = y.im();
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector headRe = broadcast(DOUBLES, 0);
      DoubleVector headIm = broadcast(DOUBLES, 0);
      for (int part = 0; part < count; part++) {
        int row = PAD + part * ROW + l;
        int end = ends[part];
        int i = part == 0 ? 0 : ends[part - 1] + 1;
        DoubleVector rr = broadcast(DOUBLES, 0);
        DoubleVector ii = rr;
        DoubleVector ir = rr;
        DoubleVector ri = rr;
        for (; i <= end; i++) {
          DoubleVector xr = broadcast(DOUBLES, xRe[xAt + i]);
          DoubleVector xi = broadcast(DOUBLES, xIm[xAt + i]);
          DoubleVector yr = fromArray(DOUBLES, yRe, yAt + i * GROUP + l);
          DoubleVector yi = fromArray(DOUBLES, yIm, yAt + i * GROUP + l);
          rr = xr.fma(yr, rr);
          ii = xi.fma(yi, ii);
          ir = xi.fma(yr, ir);
          ri = xr.fma(yi, ri);
        }
        DoubleVector zr = rr.add(ii);
        DoubleVector zi = ir.sub(ri);
        headRe = headRe.add(zr);
        headIm = headIm.add(zi);
        DoubleVector re = headRe.add(fromArray(DOUBLES, block, row + ROW));
        DoubleVector im = headIm.add(fromArray(DOUBLES, block, row + ROW + GROUP));
        zr.intoArray(block, row);
        zi.intoArray(block, row + GROUP);
        re.fma(re, im.mul(im)).intoArray(block, row + 2 * GROUP);
      }
    }
  }

  @Override
  public void addToTotals(
      double[] xScale,
      int xAt,
      double[] yScale,
      int yAt,
      int[] ends,
      int count,
      double[] block,
      double[] totals) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector sum = fromArray(DOUBLES, totals, l);
      DoubleVector squares = fromArray(DOUBLES, totals, GROUP + l);
      DoubleVector defined = fromArray(DOUBLES, totals, 2 * GROUP + l);
      DoubleVector coherences = fromArray(DOUBLES, totals, 3 * GROUP + l);
      DoubleVector re = broadcast(DOUBLES, 0);
      DoubleVector im = broadcast(DOUBLES, 0);
      for (int i = count - 1; i >= 0; i--) {
        int row = PAD + i * ROW + l;
        int end = ends[i];
        LongVector bits = fromArray(DOUBLES, block, row + 2 * GROUP).reinterpretAsLongs();
        LongVector usable = bits.and(MAGNITUDE).sub(LEAST_NAN).lanewise(ASHR, SPREAD_SIGN);
        DoubleVector square = bits.and(usable).reinterpretAsDoubles();
        sum = sum.add(square.sqrt());
        squares = squares.add(square);
        defined = defined.add(usable.and(BITS_OF_ONE).reinterpretAsDoubles());
        DoubleVector scale = fromArray(DOUBLES, yScale, yAt + end * GROUP + l);
        coherences = square.mul(xScale[xAt + end]).fma(scale, coherences);
        re = re.add(fromArray(DOUBLES, block, row));
        im = im.add(fromArray(DOUBLES, block, row + GROUP));
        re.intoArray(block, row);
        im.intoArray(block, row + GROUP);
      }
      sum.intoArray(totals, l);
      squares.intoArray(totals, GROUP + l);
      defined.intoArray(totals, 2 * GROUP + l);
      coherences.intoArray(totals, 3 * GROUP + l);
    }
  }

  @Override
  public void pick(
      double[] block,
      int window,
      double xScale,
      double[] yScale,
      int yAt,
      double[] magnitudes,
      double[] coherences,
      int at) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector square = fromArray(DOUBLES, block, PAD + window * ROW + 2 * GROUP + l);
      square.sqrt().intoArray(magnitudes, at + l);
      square.mul(xScale).mul(fromArray(DOUBLES, yScale, yAt + l)).intoArray(coherences, at + l);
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
