package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.Species.DOUBLES;
import static io.github.cohtrack.internal.kernel.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** One lag to a lane. Vectors narrower than a group take several passes. */
final class VectorMomentKernels implements MomentKernels {
  private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

  @Override
  public void lagProducts(
      double[] re, double[] im, int from, int lag, int count, double[] out, int outAt) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      for (int n = 0; n < count; n++) {
        DoubleVector xr = all(re[from + n]);
        DoubleVector xi = all(im[from + n]);
        DoubleVector yr = load(re, from + n + lag + l);
        DoubleVector yi = load(im, from + n + lag + l);
        xr.fma(yr, xi.mul(yi)).intoArray(out, outAt + n * ROW + l);
        xr.mul(yi).sub(xi.mul(yr)).intoArray(out, outAt + n * ROW + GROUP + l);
      }
    }
  }

  @Override
  public void lagSums(double[] re, double[] im, int from, int lag, int count, double[] out) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      // Four sums, so that no fused multiply-add waits for another of the same step.
      DoubleVector rr = all(0);
      DoubleVector ii = all(0);
      DoubleVector ri = all(0);
      DoubleVector ir = all(0);
      for (int n = from; n < from + count; n++) {
        DoubleVector xr = all(re[n]);
        DoubleVector xi = all(im[n]);
        DoubleVector yr = load(re, n + lag + l);
        DoubleVector yi = load(im, n + lag + l);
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

  /** Twenty fused multiply-adds to two vector loads, in ten independent chains. */
  private static void correlateLanes(
      double[] one, int oneAt, double[] rows, int rowsAt, int count, double[] out, int outAt) {
    DoubleVector re0 = all(0);
    DoubleVector im0 = all(0);
    DoubleVector re1 = all(0);
    DoubleVector im1 = all(0);
    DoubleVector re2 = all(0);
    DoubleVector im2 = all(0);
    DoubleVector re3 = all(0);
    DoubleVector im3 = all(0);
    DoubleVector re4 = all(0);
    DoubleVector im4 = all(0);
    for (int n = 0; n < count; n++) {
      DoubleVector br = load(rows, rowsAt + n * ROW);
      DoubleVector bi = load(rows, rowsAt + n * ROW + GROUP);
      DoubleVector minusBi = all(0).sub(bi);
      int a = oneAt + 2 * n;
      DoubleVector ar = DoubleVector.broadcast(DOUBLES, one[a]);
      DoubleVector ai = DoubleVector.broadcast(DOUBLES, one[a + 1]);
      re0 = ai.fma(bi, ar.fma(br, re0));
      im0 = ar.fma(minusBi, ai.fma(br, im0));
      ar = DoubleVector.broadcast(DOUBLES, one[a - 2]);
      ai = DoubleVector.broadcast(DOUBLES, one[a - 1]);
      re1 = ai.fma(bi, ar.fma(br, re1));
      im1 = ar.fma(minusBi, ai.fma(br, im1));
      ar = DoubleVector.broadcast(DOUBLES, one[a - 4]);
      ai = DoubleVector.broadcast(DOUBLES, one[a - 3]);
      re2 = ai.fma(bi, ar.fma(br, re2));
      im2 = ar.fma(minusBi, ai.fma(br, im2));
      ar = DoubleVector.broadcast(DOUBLES, one[a - 6]);
      ai = DoubleVector.broadcast(DOUBLES, one[a - 5]);
      re3 = ai.fma(bi, ar.fma(br, re3));
      im3 = ar.fma(minusBi, ai.fma(br, im3));
      ar = DoubleVector.broadcast(DOUBLES, one[a - 8]);
      ai = DoubleVector.broadcast(DOUBLES, one[a - 7]);
      re4 = ai.fma(bi, ar.fma(br, re4));
      im4 = ar.fma(minusBi, ai.fma(br, im4));
    }
    re0.add(load(out, outAt)).intoArray(out, outAt);
    im0.add(load(out, outAt + GROUP)).intoArray(out, outAt + GROUP);
    re1.add(load(out, outAt + ROW)).intoArray(out, outAt + ROW);
    im1.add(load(out, outAt + ROW + GROUP)).intoArray(out, outAt + ROW + GROUP);
    re2.add(load(out, outAt + 2 * ROW)).intoArray(out, outAt + 2 * ROW);
    im2.add(load(out, outAt + 2 * ROW + GROUP)).intoArray(out, outAt + 2 * ROW + GROUP);
    re3.add(load(out, outAt + 3 * ROW)).intoArray(out, outAt + 3 * ROW);
    im3.add(load(out, outAt + 3 * ROW + GROUP)).intoArray(out, outAt + 3 * ROW + GROUP);
    re4.add(load(out, outAt + 4 * ROW)).intoArray(out, outAt + 4 * ROW);
    im4.add(load(out, outAt + 4 * ROW + GROUP)).intoArray(out, outAt + 4 * ROW + GROUP);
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
      DoubleVector ar = all(one[PAD + 2 * n]);
      DoubleVector ai = all(one[PAD + 2 * n + 1]);
      for (int l = 0; l < GROUP; l += WIDTH) {
        int i = PAD + n * ROW + l;
        DoubleVector br = load(rows, i);
        DoubleVector bi = load(rows, i + GROUP);
        ar.fma(br, ai.mul(bi)).intoArray(out, i);
        ai.mul(br).sub(ar.mul(bi)).intoArray(out, i + GROUP);
      }
    }
  }

  private static void addProducts(double[] one, double[] rows, int count, double[] out) {
    for (int n = 0; n < count; n++) {
      DoubleVector ar = all(one[PAD + 2 * n]);
      DoubleVector ai = all(one[PAD + 2 * n + 1]);
      for (int l = 0; l < GROUP; l += WIDTH) {
        int i = PAD + n * ROW + l;
        DoubleVector br = load(rows, i);
        DoubleVector bi = load(rows, i + GROUP);
        DoubleVector sumRe = ar.fma(br, ai.fma(bi, load(out, i)));
        DoubleVector sumIm = ai.fma(br, load(out, i + GROUP)).sub(ar.mul(bi));
        sumRe.intoArray(out, i);
        sumIm.intoArray(out, i + GROUP);
      }
    }
  }

  @Override
  public void add(double[] rows, int rowsAt, int count, double[] out, int outAt) {
    for (int i = 0; i < count * ROW; i += WIDTH) {
      load(rows, rowsAt + i).add(load(out, outAt + i)).intoArray(out, outAt + i);
    }
  }

  @Override
  public void divideByOverlap(double[] rows, int at, int reach, int length, int a, int b) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector lanes = load(LANE_NUMBERS, l);
      for (int p = -reach; p <= reach; p++) {
        DoubleVector overlap = all(length + Math.min(0, p)).sub(lanes.add(all(p + b)).max(all(a)));
        DoubleVector scale =
            VectorBits.undefinedWhereNegative(
                all(1).div(overlap), overlap.sub(all(1)).reinterpretAsLongs());
        int i = at + (p + reach) * ROW + l;
        load(rows, i).mul(scale).intoArray(rows, i);
        load(rows, i + GROUP).mul(scale).intoArray(rows, i + GROUP);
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
      DoubleVector minusExpected = load(expected, l).neg();
      DoubleVector sum = all(0);
      for (int n = 0; n < count; n++) {
        int i = at + n * ROW + l;
        int t = tableAt + n;
        DoubleVector excess = load(first, i).fma(load(second, i), minusExpected);
        excess = load(first, i + GROUP).fma(load(second, i + GROUP), excess);
        DoubleVector weight =
            all(table[t + span] - table[t])
                .sub(load(table, t + span + back + l))
                .add(load(table, t + back + l));
        sum = VectorBits.keep(excess, VectorBits.whereDefined(excess)).fma(weight, sum);
      }
      sum.intoArray(sums, l);
    }
  }

  @Override
  public void intervalPowers(
      double[] re, double[] im, int from, int steps, double[] weights, double last, double[] sums) {
    for (int l = 0; l < GROUP; l += WIDTH) {
      DoubleVector sumRe = load(re, from + l);
      DoubleVector sumIm = load(im, from + l);
      DoubleVector pairsRe = all(0);
      DoubleVector pairsIm = all(0);
      DoubleVector total = load(sums, l);
      for (int d = 1; d <= steps; d++) {
        DoubleVector zr = load(re, from + l + d);
        DoubleVector zi = load(im, from + l + d);
        pairsRe = pairsRe.add(sumRe.fma(zr, sumIm.mul(zi)));
        pairsIm = pairsIm.add(sumRe.mul(zi).sub(sumIm.mul(zr)));
        sumRe = sumRe.add(zr);
        sumIm = sumIm.add(zi);
        total = pairsRe.fma(pairsRe, pairsIm.mul(pairsIm)).fma(all(weights[d]), total);
      }
      pairsRe.fma(pairsRe, pairsIm.mul(pairsIm)).fma(all(last), total).intoArray(sums, l);
    }
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(DOUBLES, values, at);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(DOUBLES, value);
  }
}
