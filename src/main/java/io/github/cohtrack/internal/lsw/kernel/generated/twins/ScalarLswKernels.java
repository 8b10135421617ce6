// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.lsw.kernel.generated.twins;

import io.github.cohtrack.internal.lsw.kernel.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Bits.SPREAD_SIGN;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarLswKernels implements LswKernels {
  private static final int WIDTH = Kernels.LANES;

  @Override public void filter(double[] taps, double gain, int dilation, double[] in, int from, double[] out, int at, int count) {
    filterOneByOne(taps, gain, dilation, in, from, out, at, count);
  }

  private static void filterOneByOne(double[] taps, double gain, int dilation, double[] in, int from, double[] out, int at, int count) {
    for (int n = 0; n < count; n++) {
      double first = in[from + n];
      double sum = first * gain;
      for (int k = 1; k < taps.length; k++) {
        sum = fma(in[from + n + k * dilation] - first, taps[k], sum);
      }
      out[at + n] = sum;
    }
  }

  @Override public void correct(double[][] matrix, double[][] x, double[][] y, double[][] cross, int from, int count, double[] scratch) {
    int whole = count - count % WIDTH;
    for (int done = 0; done < whole; done += TILE) {
      int length = Math.min(TILE, whole - done);
      for (int l = 0; l < matrix.length; l++) {
        multiply(x[l], y[l], from + done, length, scratch, PAD + 3 * l * TILE);
      }
      for (int j = 0; j < matrix.length; j++) {
        combine(matrix[j], scratch, x[j], y[j], cross[j], from + done, length);
      }
    }
    correctSingly(matrix, x, y, cross, from + whole, count - whole, scratch);
  }

  private static void correctSingly(double[][] matrix, double[][] x, double[][] y, double[][] cross, int from, int count, double[] scratch) {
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
          xx = fma(scratch[PAD + 3 * l], row[l], xx);
          yy = fma(scratch[PAD + 3 * l + 1], row[l], yy);
          xy = fma(scratch[PAD + 3 * l + 2], row[l], xy);
        }
        x[j][n] = xx;
        y[j][n] = yy;
        cross[j][n] = xy;
      }
    }
  }

  private static void multiply(double[] x, double[] y, int from, int count, double[] products, int at) {
    for (int n = 0; n < count; n += WIDTH) {
      multiplyLanes1(x, y, from, products, at, n);
    }
  }

  private static void multiplyLanes1(double[] x, double[] y, int from, double[] products, int at, int n) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double a = x[from + n + eachLane];
      double b = y[from + n + eachLane];
      products[at + n + eachLane] = a * a;
      products[at + TILE + n + eachLane] = b * b;
      products[at + 2 * TILE + n + eachLane] = a * b;
    }
  }

  private static void combine(double[] row, double[] products, double[] x, double[] y, double[] xy, int from, int count) {
    for (int n = 0; n < count; n += WIDTH) {
      combineLanes1(row, products, x, y, xy, from, n);
    }
  }

  private static void combineLanes1(double[] row, double[] products, double[] x, double[] y, double[] xy, int from, int n) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double first = 0.0;
      double second = first;
      double mixed = first;
      for (int l = 0; l < row.length; l++) {
        int at = PAD + n + 3 * TILE * l;
        double weight = (double) row[l];
        first = fma(products[at + eachLane], weight, first);
        second = fma(products[at + TILE + eachLane], weight, second);
        mixed = fma(products[at + 2 * TILE + eachLane], weight, mixed);
      }
      x[from + n + eachLane] = first;
      y[from + n + eachLane] = second;
      xy[from + n + eachLane] = mixed;
    }
  }

  @Override public void correlate(double[] x, double[] y, double[] cross, int from, double[] out, int count) {
    int n = 0;
    for (; n <= count - WIDTH; n += WIDTH) {
      correlateLanes1(x, y, cross, from, out, n);
    }
    for (; n < count; n++) {
      double rho = cross[from + n] / Math.sqrt(x[from + n] * y[from + n]);
      out[n] = x[from + n] > 0 && y[from + n] > 0 ? Math.max(Math.min(rho, 1), -1) : Double.NaN;
    }
  }

  private static void correlateLanes1(double[] x, double[] y, double[] cross, int from, double[] out, int n) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double a = x[from + n + eachLane];
      double b = y[from + n + eachLane];
      double ratio = cross[from + n + eachLane] / Math.sqrt(a * b);
      long lesser = Double.doubleToRawLongBits(Math.min(a, b));
      long undefined = (lesser | (lesser - 1)) >> SPREAD_SIGN;
      out[n + eachLane] = Double.longBitsToDouble(Double.doubleToRawLongBits(Math.max(Math.min(ratio, 1.0), -1.0)) | undefined);
    }
  }
}
