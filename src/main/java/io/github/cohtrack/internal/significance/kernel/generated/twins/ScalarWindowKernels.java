// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.significance.kernel.generated.twins;

import io.github.cohtrack.internal.significance.kernel.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Bits.LEAST_NAN;
import static io.github.cohtrack.internal.simd.Bits.MAGNITUDE;
import static io.github.cohtrack.internal.simd.Bits.SPREAD_SIGN;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarWindowKernels implements WindowKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final long BITS_OF_ONE = 0x3ff0_0000_0000_0000L;

  @Override public void sumValues(Series x, int xAt, Series y, int yAt, int count, double[] block) {
    double[] xRe = x.re();
    double[] xIm = x.im();
    double[] yRe = y.re();
    double[] yIm = y.im();
    for (int l = 0; l < GROUP; l += WIDTH) {
      sumValuesLanes1(xAt, yAt, count, block, xRe, xIm, yRe, yIm, l);
    }
  }

  private static void sumValuesLanes1(int xAt, int yAt, int count, double[] block, double[] xRe, double[] xIm, double[] yRe, double[] yIm, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double headRe = (double) 0;
      double headIm = (double) 0;
      for (int i = 0; i < count; i++) {
        int row = PAD + i * ROW + l;
        double xr = (double) xRe[xAt + i];
        double xi = (double) xIm[xAt + i];
        double yr = yRe[yAt + i * GROUP + l + eachLane];
        double yi = yIm[yAt + i * GROUP + l + eachLane];
        double zr = fma(xr, yr, xi * yi);
        double zi = (xi * yr) - (xr * yi);
        headRe = headRe + zr;
        headIm = headIm + zi;
        double re = headRe + block[row + ROW + eachLane];
        double im = headIm + block[row + ROW + GROUP + eachLane];
        block[row + eachLane] = zr;
        block[row + GROUP + eachLane] = zi;
        block[row + 2 * GROUP + eachLane] = fma(re, re, im * im);
      }
    }
  }

  @Override public void sumParts(Series x, int xAt, Series y, int yAt, int[] ends, int count, double[] block) {
    double[] xRe = x.re();
    double[] xIm = x.im();
    double[] yRe = y.re();
    double[] yIm = y.im();
    for (int l = 0; l < GROUP; l += WIDTH) {
      sumPartsLanes1(xAt, yAt, ends, count, block, xRe, xIm, yRe, yIm, l);
    }
  }

  private static void sumPartsLanes1(int xAt, int yAt, int[] ends, int count, double[] block, double[] xRe, double[] xIm, double[] yRe, double[] yIm, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double headRe = (double) 0;
      double headIm = (double) 0;
      for (int part = 0; part < count; part++) {
        int row = PAD + part * ROW + l;
        int end = ends[part];
        int i = part == 0 ? 0 : ends[part - 1] + 1;
        double rr = (double) 0;
        double ii = rr;
        double ir = rr;
        double ri = rr;
        for (; i <= end; i++) {
          double xr = (double) xRe[xAt + i];
          double xi = (double) xIm[xAt + i];
          double yr = yRe[yAt + i * GROUP + l + eachLane];
          double yi = yIm[yAt + i * GROUP + l + eachLane];
          rr = fma(xr, yr, rr);
          ii = fma(xi, yi, ii);
          ir = fma(xi, yr, ir);
          ri = fma(xr, yi, ri);
        }
        double zr = rr + ii;
        double zi = ir - ri;
        headRe = headRe + zr;
        headIm = headIm + zi;
        double re = headRe + block[row + ROW + eachLane];
        double im = headIm + block[row + ROW + GROUP + eachLane];
        block[row + eachLane] = zr;
        block[row + GROUP + eachLane] = zi;
        block[row + 2 * GROUP + eachLane] = fma(re, re, im * im);
      }
    }
  }

  @Override public void addToTotals(double[] xScale, int xAt, double[] yScale, int yAt, int[] ends, int count, double[] block, double[] totals) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      addToTotalsLanes1(xScale, xAt, yScale, yAt, ends, count, block, totals, l);
    }
  }

  private static void addToTotalsLanes1(double[] xScale, int xAt, double[] yScale, int yAt, int[] ends, int count, double[] block, double[] totals, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double sum = totals[l + eachLane];
      double squares = totals[GROUP + l + eachLane];
      double defined = totals[2 * GROUP + l + eachLane];
      double coherences = totals[3 * GROUP + l + eachLane];
      double re = (double) 0;
      double im = (double) 0;
      for (int i = count - 1; i >= 0; i--) {
        int row = PAD + i * ROW + l;
        int end = ends[i];
        long bits = Double.doubleToRawLongBits(block[row + 2 * GROUP + eachLane]);
        long usable = ((bits & MAGNITUDE) - LEAST_NAN) >> SPREAD_SIGN;
        double square = Double.longBitsToDouble(bits & usable);
        sum = sum + Math.sqrt(square);
        squares = squares + square;
        defined = defined + Double.longBitsToDouble(usable & BITS_OF_ONE);
        double scale = yScale[yAt + end * GROUP + l + eachLane];
        coherences = fma(square * xScale[xAt + end], scale, coherences);
        re = re + block[row + eachLane];
        im = im + block[row + GROUP + eachLane];
        block[row + eachLane] = re;
        block[row + GROUP + eachLane] = im;
      }
      totals[l + eachLane] = sum;
      totals[GROUP + l + eachLane] = squares;
      totals[2 * GROUP + l + eachLane] = defined;
      totals[3 * GROUP + l + eachLane] = coherences;
    }
  }

  @Override public void pick(double[] block, int window, double xScale, double[] yScale, int yAt, double[] magnitudes, double[] coherences, int at) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      pickLanes1(block, window, xScale, yScale, yAt, magnitudes, coherences, at, l);
    }
  }

  private static void pickLanes1(double[] block, int window, double xScale, double[] yScale, int yAt, double[] magnitudes, double[] coherences, int at, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double square = block[PAD + window * ROW + 2 * GROUP + l + eachLane];
      magnitudes[at + l + eachLane] = Math.sqrt(square);
      coherences[at + l + eachLane] = (square * xScale) * yScale[yAt + l + eachLane];
    }
  }

  @Override public void toPhasors(double[] re, double[] im, int from, int count) {
    toPhasorsOneByOne(re, im, from, count);
  }

  private static void toPhasorsOneByOne(double[] re, double[] im, int from, int count) {
    for (int n = from; n < from + count; n++) {
      double scale = 1 / Math.sqrt(re[n] * re[n] + im[n] * im[n]);
      re[n] *= scale;
      im[n] *= scale;
    }
  }
}
