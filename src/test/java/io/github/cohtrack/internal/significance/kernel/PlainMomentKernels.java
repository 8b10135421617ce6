package io.github.cohtrack.internal.significance.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainMomentKernels implements MomentKernels {
  @Override
  public void lagProducts(
      double[] re, double[] im, int from, int lag, int count, double[] out, int outAt) {
    for (int n = 0; n < count; n++) {
      double xr = re[from + n];
      double xi = im[from + n];
      for (int l = 0; l < GROUP; l++) {
        int later = from + n + lag + l;
        out[outAt + n * ROW + l] = xr * re[later] + xi * im[later];
        out[outAt + n * ROW + GROUP + l] = xr * im[later] - xi * re[later];
      }
    }
  }

  @Override
  public void lagSums(double[] re, double[] im, int from, int lag, int count, double[] out) {
    for (int l = 0; l < GROUP; l++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int n = from; n < from + count; n++) {
        sumRe += re[n] * re[n + lag + l] + im[n] * im[n + lag + l];
        sumIm += re[n] * im[n + lag + l] - im[n] * re[n + lag + l];
      }
      out[l] = sumRe;
      out[GROUP + l] = sumIm;
    }
  }

  @Override
  public void correlate(
      double[] one, int oneAt, double[] rows, int rowsAt, int count, double[] out, int outAt) {
    for (int j = 0; j < LAGS; j++) {
      // Two lanes at a time share each load of one[n].
      for (int l = 0; l < GROUP; l += 2) {
        double re0 = 0;
        double im0 = 0;
        double re1 = 0;
        double im1 = 0;
        for (int n = 0; n < count; n++) {
          double ar = one[oneAt + 2 * (n - j)];
          double ai = one[oneAt + 2 * (n - j) + 1];
          int b = rowsAt + n * ROW + l;
          re0 += ar * rows[b] + ai * rows[b + GROUP];
          im0 += ai * rows[b] - ar * rows[b + GROUP];
          re1 += ar * rows[b + 1] + ai * rows[b + GROUP + 1];
          im1 += ai * rows[b + 1] - ar * rows[b + GROUP + 1];
        }
        int to = outAt + j * ROW + l;
        out[to] += re0;
        out[to + GROUP] += im0;
        out[to + 1] += re1;
        out[to + GROUP + 1] += im1;
      }
    }
  }

  @Override
  public void products(double[] one, double[] rows, int count, double[] out, boolean add) {
    for (int n = 0; n < count; n++) {
      double ar = one[PAD + 2 * n];
      double ai = one[PAD + 2 * n + 1];
      for (int l = 0; l < GROUP; l++) {
        int i = PAD + n * ROW + l;
        out[i] = (add ? out[i] : 0) + ar * rows[i] + ai * rows[i + GROUP];
        out[i + GROUP] = (add ? out[i + GROUP] : 0) + ai * rows[i] - ar * rows[i + GROUP];
      }
    }
  }

  @Override
  public void add(double[] rows, int rowsAt, int count, double[] out, int outAt) {
    for (int i = 0; i < count * ROW; i++) {
      out[outAt + i] += rows[rowsAt + i];
    }
  }

  @Override
  public void divideByOverlap(double[] rows, int at, int reach, int length, int a, int b) {
    for (int p = -reach; p <= reach; p++) {
      for (int l = 0; l < GROUP; l++) {
        int overlap = length + Math.min(0, p) - Math.max(a, p + b + l);
        double scale = overlap > 0 ? 1.0 / overlap : Double.NaN;
        rows[at + (p + reach) * ROW + l] *= scale;
        rows[at + (p + reach) * ROW + GROUP + l] *= scale;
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
    for (int l = 0; l < GROUP; l++) {
      double sum = 0;
      for (int n = 0; n < count; n++) {
        int i = at + n * ROW + l;
        int t = tableAt + n;
        double excess = first[i] * second[i] + first[i + GROUP] * second[i + GROUP] - expected[l];
        if (!Double.isNaN(excess)) {
          sum +=
              excess
                  * (table[t + span] - table[t] - table[t + span + back + l] + table[t + back + l]);
        }
      }
      sums[l] = sum;
    }
  }

  @Override
  public void intervalPowers(
      double[] re, double[] im, int from, int steps, double[] weights, double last, double[] sums) {
    for (int l = 0; l < GROUP; l++) {
      double sumRe = re[from + l];
      double sumIm = im[from + l];
      double pairsRe = 0;
      double pairsIm = 0;
      double total = 0;
      for (int d = 1; d <= steps; d++) {
        double zr = re[from + l + d];
        double zi = im[from + l + d];
        pairsRe += sumRe * zr + sumIm * zi;
        pairsIm += sumRe * zi - sumIm * zr;
        sumRe += zr;
        sumIm += zi;
        total += weights[d] * (pairsRe * pairsRe + pairsIm * pairsIm);
      }
      sums[l] += total + last * (pairsRe * pairsRe + pairsIm * pairsIm);
    }
  }
}
