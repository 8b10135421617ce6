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

  @Override public void slide(Series first, Series second, int[] yAt, int firstLane, int from, int count, double[] block, double[] totals) {
    double[] xRe = first.re();
    double[] xIm = first.im();
    double[] yRe = second.re();
    double[] yIm = second.im();
    for (int l = 0; l < GROUP; l += WIDTH) {
      slideLanes1(yAt, firstLane, from, count, block, xRe, xIm, yRe, yIm, l);
      sumTails(block, PAD + l, count);
    }
    addToTotals(first.scale(), second.scale(), yAt, firstLane, from, count, block, totals);
  }

  private static void slideLanes1(int[] yAt, int firstLane, int from, int count, double[] block, double[] xRe, double[] xIm, double[] yRe, double[] yIm, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double headRe = (double) 0;
      double headIm = (double) 0;
      for (int i = 0; i < count; i++) {
        int y = yAt[from + i] + firstLane + l;
        int row = PAD + i * ROW + l;
        double xr = (double) xRe[from + i];
        double xi = (double) xIm[from + i];
        double yr = yRe[y + eachLane];
        double yi = yIm[y + eachLane];
        double zr = fma(xr, yr, xi * yi);
        double zi = (xi * yr) - (xr * yi);
        headRe = headRe + zr;
        headIm = headIm + zi;
        double re = headRe + block[row + ROW + eachLane];
        double im = headIm + block[row + ROW + GROUP + eachLane];
        double square = fma(re, re, im * im);
        double magnitude = Math.sqrt(square);
        block[row + eachLane] = zr;
        block[row + GROUP + eachLane] = zi;
        block[row + MAGNITUDES + eachLane] = magnitude;
        block[row + COHERENCES + eachLane] = square;
      }
    }
  }

  private static void addToTotals(double[] xScale, double[] yScale, int[] yAt, int firstLane, int from, int count, double[] block, double[] totals) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      addToTotalsLanes1(xScale, yScale, yAt, firstLane, from, count, block, totals, l);
    }
  }

  private static void addToTotalsLanes1(double[] xScale, double[] yScale, int[] yAt, int firstLane, int from, int count, double[] block, double[] totals, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double sum = totals[l + eachLane];
      double squares = totals[GROUP + l + eachLane];
      double defined = totals[2 * GROUP + l + eachLane];
      double coherences = totals[3 * GROUP + l + eachLane];
      for (int i = 0; i < count; i++) {
        int row = PAD + i * ROW + l;
        double magnitude = block[row + MAGNITUDES + eachLane];
        double square = block[row + COHERENCES + eachLane];
        double coherence = (square * xScale[from + i]) * yScale[yAt[from + i] + firstLane + l + eachLane];
        block[row + COHERENCES + eachLane] = coherence;
        long usable = ((Double.doubleToRawLongBits(square) & MAGNITUDE) - LEAST_NAN) >> SPREAD_SIGN;
        sum = sum + Double.longBitsToDouble(Double.doubleToRawLongBits(magnitude) & usable);
        squares = squares + Double.longBitsToDouble(Double.doubleToRawLongBits(square) & usable);
        coherences = coherences + Double.longBitsToDouble(Double.doubleToRawLongBits(coherence) & usable);
        defined = defined + Double.longBitsToDouble(Double.doubleToRawLongBits((double) 1) & usable);
      }
      totals[l + eachLane] = sum;
      totals[GROUP + l + eachLane] = squares;
      totals[2 * GROUP + l + eachLane] = defined;
      totals[3 * GROUP + l + eachLane] = coherences;
    }
  }

  private static void sumTails(double[] block, int at, int count) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double re = (double) 0;
      double im = (double) 0;
      for (int i = count - 1; i > 0; i--) {
        re = re + block[at + i * ROW + eachLane];
        im = im + block[at + i * ROW + GROUP + eachLane];
        block[at + i * ROW + eachLane] = re;
        block[at + i * ROW + GROUP + eachLane] = im;
      }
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
