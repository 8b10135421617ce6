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

/** Each lane holds one lag. Vectors narrower than a group take several passes. */
final class VectorMomentKernels implements MomentKernels {
  private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

  @Override
  public void lagProducts(
      double[] re, double[] im, int from, int lag, int count, double[] out, int outAt) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      for (int n = 0; n < count; n++) {
        DoubleVector xr = broadcast(DOUBLES, re[from + n]);
        DoubleVector xi = broadcast(DOUBLES, im[from + n]);
        DoubleVector yr = fromArray(DOUBLES, re, from + n + lag + l);
        DoubleVector yi = fromArray(DOUBLES, im, from + n + lag + l);
        xr.fma(yr, xi.mul(yi)).intoArray(out, outAt + n * ROW + l);
        xr.mul(yi).sub(xi.mul(yr)).intoArray(out, outAt + n * ROW + GROUP + l);
      }
    }
  }

  @Override
  public void lagSums(double[] re, double[] im, int from, int lag, int count, double[] out) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      // Four sums, so that no fused multiply-add waits for another of the same step.
      DoubleVector rr = broadcast(DOUBLES, 0);
      DoubleVector ii = broadcast(DOUBLES, 0);
      DoubleVector ri = broadcast(DOUBLES, 0);
      DoubleVector ir = broadcast(DOUBLES, 0);
      for (int n = from; n < from + count; n++) {
        DoubleVector xr = broadcast(DOUBLES, re[n]);
        DoubleVector xi = broadcast(DOUBLES, im[n]);
        DoubleVector yr = fromArray(DOUBLES, re, n + lag + l);
        DoubleVector yi = fromArray(DOUBLES, im, n + lag + l);
        rr = xr.fma(yr, rr);
        ii = xi.fma(yi, ii);
        ri = xr.fma(yi, ri);
        ir = xi.fma(yr, ir);
      }
      rr.add(ii).intoArray(out, l);
      ri.sub(ir).intoArray(out, GROUP + l);
    }
  }

  @Override
  public void correlate(
      double[] one, int oneAt, double[] rows, int rowsAt, int count, double[] out, int outAt) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      correlateLanes(one, oneAt, rows, rowsAt + l, count, out, outAt + l);
    }
  }

  /** Does twenty fused multiply-adds for each two vector loads, in ten independent chains. */
  private static void correlateLanes(
      double[] one, int oneAt, double[] rows, int rowsAt, int count, double[] out, int outAt) {
    DoubleVector re0 = broadcast(DOUBLES, 0);
    DoubleVector im0 = broadcast(DOUBLES, 0);
    DoubleVector re1 = broadcast(DOUBLES, 0);
    DoubleVector im1 = broadcast(DOUBLES, 0);
    DoubleVector re2 = broadcast(DOUBLES, 0);
    DoubleVector im2 = broadcast(DOUBLES, 0);
    DoubleVector re3 = broadcast(DOUBLES, 0);
    DoubleVector im3 = broadcast(DOUBLES, 0);
    DoubleVector re4 = broadcast(DOUBLES, 0);
    DoubleVector im4 = broadcast(DOUBLES, 0);
    for (int n = 0; n < count; n++) {
      DoubleVector br = fromArray(DOUBLES, rows, rowsAt + n * ROW);
      DoubleVector bi = fromArray(DOUBLES, rows, rowsAt + n * ROW + GROUP);
      DoubleVector minusBi = broadcast(DOUBLES, 0).sub(bi);
      int a = oneAt + 2 * n;
      DoubleVector ar = broadcast(DOUBLES, one[a]);
      DoubleVector ai = broadcast(DOUBLES, one[a + 1]);
      re0 = ai.fma(bi, ar.fma(br, re0));
      im0 = ar.fma(minusBi, ai.fma(br, im0));
      ar = broadcast(DOUBLES, one[a - 2]);
      ai = broadcast(DOUBLES, one[a - 1]);
      re1 = ai.fma(bi, ar.fma(br, re1));
      im1 = ar.fma(minusBi, ai.fma(br, im1));
      ar = broadcast(DOUBLES, one[a - 4]);
      ai = broadcast(DOUBLES, one[a - 3]);
      re2 = ai.fma(bi, ar.fma(br, re2));
      im2 = ar.fma(minusBi, ai.fma(br, im2));
      ar = broadcast(DOUBLES, one[a - 6]);
      ai = broadcast(DOUBLES, one[a - 5]);
      re3 = ai.fma(bi, ar.fma(br, re3));
      im3 = ar.fma(minusBi, ai.fma(br, im3));
      ar = broadcast(DOUBLES, one[a - 8]);
      ai = broadcast(DOUBLES, one[a - 7]);
      re4 = ai.fma(bi, ar.fma(br, re4));
      im4 = ar.fma(minusBi, ai.fma(br, im4));
    }
    re0.add(fromArray(DOUBLES, out, outAt)).intoArray(out, outAt);
    im0.add(fromArray(DOUBLES, out, outAt + GROUP)).intoArray(out, outAt + GROUP);
    re1.add(fromArray(DOUBLES, out, outAt + ROW)).intoArray(out, outAt + ROW);
    im1.add(fromArray(DOUBLES, out, outAt + ROW + GROUP)).intoArray(out, outAt + ROW + GROUP);
    re2.add(fromArray(DOUBLES, out, outAt + 2 * ROW)).intoArray(out, outAt + 2 * ROW);
    im2.add(fromArray(DOUBLES, out, outAt + 2 * ROW + GROUP))
        .intoArray(out, outAt + 2 * ROW + GROUP);
    re3.add(fromArray(DOUBLES, out, outAt + 3 * ROW)).intoArray(out, outAt + 3 * ROW);
    im3.add(fromArray(DOUBLES, out, outAt + 3 * ROW + GROUP))
        .intoArray(out, outAt + 3 * ROW + GROUP);
    re4.add(fromArray(DOUBLES, out, outAt + 4 * ROW)).intoArray(out, outAt + 4 * ROW);
    im4.add(fromArray(DOUBLES, out, outAt + 4 * ROW + GROUP))
        .intoArray(out, outAt + 4 * ROW + GROUP);
  }

  @Override
  public void products(double[] one, double[] rows, int count, double[] out, boolean add) {
    if (add) {
      addProducts(one, rows, count, out);
    } else {
      setProducts(one, rows, count, out);
    }
  }

  private static void setProducts(double[] one, double[] rows, int count, double[] out) {
    for (int n = 0; n < count; n++) {
      DoubleVector ar = broadcast(DOUBLES, one[PAD + 2 * n]);
      DoubleVector ai = broadcast(DOUBLES, one[PAD + 2 * n + 1]);
      for (int l = 0; l < GROUP; l += WIDTH) {
        int i = PAD + n * ROW + l;
        DoubleVector br = fromArray(DOUBLES, rows, i);
        DoubleVector bi = fromArray(DOUBLES, rows, i + GROUP);
        ar.fma(br, ai.mul(bi)).intoArray(out, i);
        ai.mul(br).sub(ar.mul(bi)).intoArray(out, i + GROUP);
      }
    }
  }

  private static void addProducts(double[] one, double[] rows, int count, double[] out) {
    for (int n = 0; n < count; n++) {
      DoubleVector ar = broadcast(DOUBLES, one[PAD + 2 * n]);
      DoubleVector ai = broadcast(DOUBLES, one[PAD + 2 * n + 1]);
      for (int l = 0; l < GROUP; l += WIDTH) {
        int i = PAD + n * ROW + l;
        DoubleVector br = fromArray(DOUBLES, rows, i);
        DoubleVector bi = fromArray(DOUBLES, rows, i + GROUP);
        DoubleVector sumRe = ar.fma(br, ai.fma(bi, fromArray(DOUBLES, out, i)));
        DoubleVector sumIm = ai.fma(br, fromArray(DOUBLES, out, i + GROUP)).sub(ar.mul(bi));
        sumRe.intoArray(out, i);
        sumIm.intoArray(out, i + GROUP);
      }
    }
  }

  @Override
  public void add(double[] rows, int rowsAt, int count, double[] out, int outAt) {
    for (int i = 0; i < count * ROW; i += WIDTH) {
      fromArray(DOUBLES, rows, rowsAt + i)
          .add(fromArray(DOUBLES, out, outAt + i))
          .intoArray(out, outAt + i);
    }
  }

  @Override
  public void divideByOverlap(double[] rows, int at, int reach, int length, int a, int b) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector lanes = fromArray(DOUBLES, LANE_NUMBERS, l);
      for (int p = -reach; p <= reach; p++) {
        DoubleVector overlap =
            broadcast(DOUBLES, length + Math.min(0, p))
                .sub(lanes.add(broadcast(DOUBLES, p + b)).max(broadcast(DOUBLES, a)));
        LongVector none = overlap.sub(1).reinterpretAsLongs().lanewise(ASHR, SPREAD_SIGN);
        DoubleVector scale =
            broadcast(DOUBLES, 1).div(overlap).reinterpretAsLongs().or(none).reinterpretAsDoubles();
        int i = at + (p + reach) * ROW + l;
        fromArray(DOUBLES, rows, i).mul(scale).intoArray(rows, i);
        fromArray(DOUBLES, rows, i + GROUP).mul(scale).intoArray(rows, i + GROUP);
      }
    }
  }

  @Override
  public void weightedExcess(
      double[] first,
      double[] second,
      int at,
      int count,
      double[] expected,
      double[] table,
      int tableAt,
      int span,
      int back,
      double[] sums) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector minusExpected = fromArray(DOUBLES, expected, l).neg();
      DoubleVector sum = broadcast(DOUBLES, 0);
      for (int n = 0; n < count; n++) {
        int i = at + n * ROW + l;
        int t = tableAt + n;
        DoubleVector excess =
            fromArray(DOUBLES, first, i).fma(fromArray(DOUBLES, second, i), minusExpected);
        excess =
            fromArray(DOUBLES, first, i + GROUP).fma(fromArray(DOUBLES, second, i + GROUP), excess);
        DoubleVector weight =
            broadcast(DOUBLES, table[t + span] - table[t])
                .sub(fromArray(DOUBLES, table, t + span + back + l))
                .add(fromArray(DOUBLES, table, t + back + l));
        LongVector defined =
            excess.reinterpretAsLongs().and(MAGNITUDE).sub(LEAST_NAN).lanewise(ASHR, SPREAD_SIGN);
        sum = excess.reinterpretAsLongs().and(defined).reinterpretAsDoubles().fma(weight, sum);
      }
      sum.intoArray(sums, l);
    }
  }

  @Override
  public void intervalPowers(
      double[] re, double[] im, int from, int steps, double[] weights, double last, double[] sums) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector sumRe = fromArray(DOUBLES, re, from + l);
      DoubleVector sumIm = fromArray(DOUBLES, im, from + l);
      DoubleVector pairsRe = broadcast(DOUBLES, 0);
      DoubleVector pairsIm = broadcast(DOUBLES, 0);
      DoubleVector total = fromArray(DOUBLES, sums, l);
      for (int d = 1; d <= steps; d++) {
        DoubleVector zr = fromArray(DOUBLES, re, from + l + d);
        DoubleVector zi = fromArray(DOUBLES, im, from + l + d);
        pairsRe = pairsRe.add(sumRe.fma(zr, sumIm.mul(zi)));
        pairsIm = pairsIm.add(sumRe.mul(zi).sub(sumIm.mul(zr)));
        sumRe = sumRe.add(zr);
        sumIm = sumIm.add(zi);
        total =
            pairsRe.fma(pairsRe, pairsIm.mul(pairsIm)).fma(broadcast(DOUBLES, weights[d]), total);
      }
      pairsRe
          .fma(pairsRe, pairsIm.mul(pairsIm))
          .fma(broadcast(DOUBLES, last), total)
          .intoArray(sums, l);
    }
  }
}
