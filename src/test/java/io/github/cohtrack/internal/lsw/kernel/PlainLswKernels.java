package io.github.cohtrack.internal.lsw.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainLswKernels implements LswKernels {
  @Override
  public void filter(
      double[] taps,
      double gain,
      int dilation,
      double[] in,
      int from,
      double[] out,
      int at,
      int count) {
    for (int n = 0; n < count; n++) {
      double first = in[from + n];
      double sum = gain * first;
      for (int k = 1; k < taps.length; k++) {
        sum += taps[k] * (in[from + n + k * dilation] - first);
      }
      out[at + n] = sum;
    }
  }

  @Override
  public void correct(
      double[][] matrix,
      double[][] x,
      double[][] y,
      double[][] cross,
      int from,
      int count,
      double[] scratch) {
    int levels = matrix.length;
    for (int n = from; n < from + count; n++) {
      for (int l = 0; l < levels; l++) {
        scratch[PAD + 3 * l] = x[l][n] * x[l][n];
        scratch[PAD + 3 * l + 1] = y[l][n] * y[l][n];
        scratch[PAD + 3 * l + 2] = x[l][n] * y[l][n];
      }
      for (int j = 0; j < levels; j++) {
        double[] row = matrix[j];
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int l = 0; l < levels; l++) {
          xx += row[l] * scratch[PAD + 3 * l];
          yy += row[l] * scratch[PAD + 3 * l + 1];
          xy += row[l] * scratch[PAD + 3 * l + 2];
        }
        x[j][n] = xx;
        y[j][n] = yy;
        cross[j][n] = xy;
      }
    }
  }

  @Override
  public void correlate(double[] x, double[] y, double[] cross, int from, double[] out, int count) {
    for (int n = 0; n < count; n++) {
      out[n] = correlation(x[from + n], y[from + n], cross[from + n]);
    }
  }

  static double correlation(double x, double y, double cross) {
    double ratio = cross / Math.sqrt(x * y);
    return x > 0 && y > 0 ? (ratio > 1 ? 1 : ratio < -1 ? -1 : ratio) : Double.NaN;
  }
}
