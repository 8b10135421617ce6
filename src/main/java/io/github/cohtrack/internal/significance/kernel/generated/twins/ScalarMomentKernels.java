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
public final class ScalarMomentKernels implements MomentKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

  @Override public void lagProducts(double[] re, double[] im, int from, int lag, int count, double[] out, int outAt) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      for (int n = 0; n < count; n++) {
        double xr = (double) re[from + n];
        double xi = (double) im[from + n];
        lagProductsLanes1(re, im, from, lag, out, outAt, l, n, xr, xi);
      }
    }
  }

  private static void lagProductsLanes1(double[] re, double[] im, int from, int lag, double[] out, int outAt, int l, int n, double xr, double xi) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double yr = re[from + n + lag + l + eachLane];
      double yi = im[from + n + lag + l + eachLane];
      out[outAt + n * ROW + l + eachLane] = fma(xr, yr, xi * yi);
      out[outAt + n * ROW + GROUP + l + eachLane] = (xr * yi) - (xi * yr);
    }
  }

  @Override public void lagSums(double[] re, double[] im, int from, int lag, int count, double[] out) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      lagSumsLanes1(re, im, from, lag, count, out, l);
    }
  }

  private static void lagSumsLanes1(double[] re, double[] im, int from, int lag, int count, double[] out, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double rr = (double) 0;
      double ii = (double) 0;
      double ri = (double) 0;
      double ir = (double) 0;
      for (int n = from; n < from + count; n++) {
        double xr = (double) re[n];
        double xi = (double) im[n];
        double yr = re[n + lag + l + eachLane];
        double yi = im[n + lag + l + eachLane];
        rr = fma(xr, yr, rr);
        ii = fma(xi, yi, ii);
        ri = fma(xr, yi, ri);
        ir = fma(xi, yr, ir);
      }
      out[l + eachLane] = rr + ii;
      out[GROUP + l + eachLane] = ri - ir;
    }
  }

  @Override public void correlate(double[] one, int oneAt, double[] rows, int rowsAt, int count, double[] out, int outAt) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      correlateLanes(one, oneAt, rows, rowsAt + l, count, out, outAt + l);
    }
  }

  private static void correlateLanes(double[] one, int oneAt, double[] rows, int rowsAt, int count, double[] out, int outAt) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double re0 = (double) 0;
      double im0 = (double) 0;
      double re1 = (double) 0;
      double im1 = (double) 0;
      double re2 = (double) 0;
      double im2 = (double) 0;
      double re3 = (double) 0;
      double im3 = (double) 0;
      double re4 = (double) 0;
      double im4 = (double) 0;
      for (int n = 0; n < count; n++) {
        double br = rows[rowsAt + n * ROW + eachLane];
        double bi = rows[rowsAt + n * ROW + GROUP + eachLane];
        double minusBi = ((double) 0) - bi;
        int a = oneAt + 2 * n;
        double ar = (double) one[a];
        double ai = (double) one[a + 1];
        re0 = fma(ai, bi, fma(ar, br, re0));
        im0 = fma(ar, minusBi, fma(ai, br, im0));
        ar = (double) one[a - 2];
        ai = (double) one[a - 1];
        re1 = fma(ai, bi, fma(ar, br, re1));
        im1 = fma(ar, minusBi, fma(ai, br, im1));
        ar = (double) one[a - 4];
        ai = (double) one[a - 3];
        re2 = fma(ai, bi, fma(ar, br, re2));
        im2 = fma(ar, minusBi, fma(ai, br, im2));
        ar = (double) one[a - 6];
        ai = (double) one[a - 5];
        re3 = fma(ai, bi, fma(ar, br, re3));
        im3 = fma(ar, minusBi, fma(ai, br, im3));
        ar = (double) one[a - 8];
        ai = (double) one[a - 7];
        re4 = fma(ai, bi, fma(ar, br, re4));
        im4 = fma(ar, minusBi, fma(ai, br, im4));
      }
      out[outAt + eachLane] = re0 + out[outAt + eachLane];
      out[outAt + GROUP + eachLane] = im0 + out[outAt + GROUP + eachLane];
      out[outAt + ROW + eachLane] = re1 + out[outAt + ROW + eachLane];
      out[outAt + ROW + GROUP + eachLane] = im1 + out[outAt + ROW + GROUP + eachLane];
      out[outAt + 2 * ROW + eachLane] = re2 + out[outAt + 2 * ROW + eachLane];
      out[outAt + 2 * ROW + GROUP + eachLane] = im2 + out[outAt + 2 * ROW + GROUP + eachLane];
      out[outAt + 3 * ROW + eachLane] = re3 + out[outAt + 3 * ROW + eachLane];
      out[outAt + 3 * ROW + GROUP + eachLane] = im3 + out[outAt + 3 * ROW + GROUP + eachLane];
      out[outAt + 4 * ROW + eachLane] = re4 + out[outAt + 4 * ROW + eachLane];
      out[outAt + 4 * ROW + GROUP + eachLane] = im4 + out[outAt + 4 * ROW + GROUP + eachLane];
    }
  }

  @Override public void products(double[] one, double[] rows, int count, double[] out, boolean add) {
    if (add) {
      addProducts(one, rows, count, out);
    }
    else {
      setProducts(one, rows, count, out);
    }
  }

  private static void setProducts(double[] one, double[] rows, int count, double[] out) {
    for (int n = 0; n < count; n++) {
      double ar = (double) one[PAD + 2 * n];
      double ai = (double) one[PAD + 2 * n + 1];
      for (int l = 0; l < GROUP; l += WIDTH) {
        int i = PAD + n * ROW + l;
        setProductsLanes1(rows, out, ar, ai, i);
      }
    }
  }

  private static void setProductsLanes1(double[] rows, double[] out, double ar, double ai, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double br = rows[i + eachLane];
      double bi = rows[i + GROUP + eachLane];
      out[i + eachLane] = fma(ar, br, ai * bi);
      out[i + GROUP + eachLane] = (ai * br) - (ar * bi);
    }
  }

  private static void addProducts(double[] one, double[] rows, int count, double[] out) {
    for (int n = 0; n < count; n++) {
      double ar = (double) one[PAD + 2 * n];
      double ai = (double) one[PAD + 2 * n + 1];
      for (int l = 0; l < GROUP; l += WIDTH) {
        int i = PAD + n * ROW + l;
        addProductsLanes1(rows, out, ar, ai, i);
      }
    }
  }

  private static void addProductsLanes1(double[] rows, double[] out, double ar, double ai, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double br = rows[i + eachLane];
      double bi = rows[i + GROUP + eachLane];
      double sumRe = fma(ar, br, fma(ai, bi, out[i + eachLane]));
      double sumIm = fma(ai, br, out[i + GROUP + eachLane]) - (ar * bi);
      out[i + eachLane] = sumRe;
      out[i + GROUP + eachLane] = sumIm;
    }
  }

  @Override public void add(double[] rows, int rowsAt, int count, double[] out, int outAt) {
    for (int i = 0; i < count * ROW; i += WIDTH) {
      addLanes1(rows, rowsAt, out, outAt, i);
    }
  }

  private static void addLanes1(double[] rows, int rowsAt, double[] out, int outAt, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      out[outAt + i + eachLane] = rows[rowsAt + i + eachLane] + out[outAt + i + eachLane];
    }
  }

  @Override public void divideByOverlap(double[] rows, int at, int reach, int length, int a, int b) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      divideByOverlapLanes1(rows, at, reach, length, a, b, l);
    }
  }

  private static void divideByOverlapLanes1(double[] rows, int at, int reach, int length, int a, int b, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double lanes = LANE_NUMBERS[l + eachLane];
      for (int p = -reach; p <= reach; p++) {
        double overlap = ((double) (length + Math.min(0, p))) - Math.max(lanes + ((double) (p + b)), (double) a);
        long none = Double.doubleToRawLongBits(overlap - 1) >> SPREAD_SIGN;
        double scale = Double.longBitsToDouble(Double.doubleToRawLongBits(((double) 1) / overlap) | none);
        int i = at + (p + reach) * ROW + l;
        rows[i + eachLane] = rows[i + eachLane] * scale;
        rows[i + GROUP + eachLane] = rows[i + GROUP + eachLane] * scale;
      }
    }
  }

  @Override public void weightedExcess(double[] first, double[] second, int at, int count, double[] expected, double[] table, int tableAt, int span, int back, double[] sums) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      weightedExcessLanes1(first, second, at, count, expected, table, tableAt, span, back, sums, l);
    }
  }

  private static void weightedExcessLanes1(double[] first, double[] second, int at, int count, double[] expected, double[] table, int tableAt, int span, int back, double[] sums, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double minusExpected = -expected[l + eachLane];
      double sum = (double) 0;
      for (int n = 0; n < count; n++) {
        int i = at + n * ROW + l;
        int t = tableAt + n;
        double excess = fma(first[i + eachLane], second[i + eachLane], minusExpected);
        excess = fma(first[i + GROUP + eachLane], second[i + GROUP + eachLane], excess);
        double weight = (((double) (table[t + span] - table[t])) - table[t + span + back + l + eachLane]) + table[t + back + l + eachLane];
        long defined = ((Double.doubleToRawLongBits(excess) & MAGNITUDE) - LEAST_NAN) >> SPREAD_SIGN;
        sum = fma(Double.longBitsToDouble(Double.doubleToRawLongBits(excess) & defined), weight, sum);
      }
      sums[l + eachLane] = sum;
    }
  }

  @Override public void intervalPowers(double[] re, double[] im, int from, int steps, double[] weights, double last, double[] sums) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      intervalPowersLanes1(re, im, from, steps, weights, last, sums, l);
    }
  }

  private static void intervalPowersLanes1(double[] re, double[] im, int from, int steps, double[] weights, double last, double[] sums, int l) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double sumRe = re[from + l + eachLane];
      double sumIm = im[from + l + eachLane];
      double pairsRe = (double) 0;
      double pairsIm = (double) 0;
      double total = sums[l + eachLane];
      for (int d = 1; d <= steps; d++) {
        double zr = re[from + l + d + eachLane];
        double zi = im[from + l + d + eachLane];
        pairsRe = pairsRe + fma(sumRe, zr, sumIm * zi);
        pairsIm = pairsIm + ((sumRe * zi) - (sumIm * zr));
        sumRe = sumRe + zr;
        sumIm = sumIm + zi;
        total = fma(fma(pairsRe, pairsRe, pairsIm * pairsIm), (double) weights[d], total);
      }
      sums[l + eachLane] = fma(fma(pairsRe, pairsRe, pairsIm * pairsIm), (double) last, total);
    }
  }
}
