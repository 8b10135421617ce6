package io.github.cohtrack.internal.significance.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainWindowKernels implements WindowKernels {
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
    double[] xScale = first.scale();
    double[] yRe = second.re();
    double[] yIm = second.im();
    double[] yScale = second.scale();
    for (int l = 0; l < GROUP; l++) {
      double headRe = 0;
      double headIm = 0;
      double sum = totals[l];
      double squares = totals[GROUP + l];
      double coherences = totals[3 * GROUP + l];
      int defined = 0;
      for (int i = 0; i < count; i++) {
        int n = from + i;
        int y = yAt[n] + firstLane + l;
        int row = PAD + i * ROW + l;
        double zr = xRe[n] * yRe[y] + xIm[n] * yIm[y];
        double zi = xIm[n] * yRe[y] - xRe[n] * yIm[y];
        headRe += zr;
        headIm += zi;
        double re = headRe + block[row + ROW];
        double im = headIm + block[row + ROW + GROUP];
        double square = re * re + im * im;
        double magnitude = Math.sqrt(square);
        block[row] = zr;
        block[row + GROUP] = zi;
        block[row + MAGNITUDES] = magnitude;
        double coherence = square * xScale[n] * yScale[y];
        block[row + COHERENCES] = coherence;
        if (!Double.isNaN(square)) {
          coherences += coherence;
          sum += magnitude;
          squares += square;
          defined++;
        }
      }
      totals[l] = sum;
      totals[GROUP + l] = squares;
      totals[2 * GROUP + l] += defined;
      totals[3 * GROUP + l] = coherences;
    }
    for (int row = PAD + (count - 2) * ROW; row > PAD; row -= ROW) {
      for (int l = 0; l < MAGNITUDES; l++) {
        block[row + l] += block[row + ROW + l];
      }
    }
  }

  @Override
  public void toPhasors(double[] re, double[] im, int from, int count) {
    divideByMagnitudes(re, im, from, from + count);
  }

  static void divideByMagnitudes(double[] re, double[] im, int from, int to) {
    for (int n = from; n < to; n++) {
      double scale = 1 / Math.sqrt(re[n] * re[n] + im[n] * im[n]);
      re[n] *= scale;
      im[n] *= scale;
    }
  }
}
