package io.github.cohtrack.internal.lsw.kernel;

import static io.github.cohtrack.internal.simd.Bits.SPREAD_SIGN;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The lanes of a vector hold successive samples. */
final class VectorLswKernels implements LswKernels {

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
    int n = 0;
    for (; n <= count - WIDTH; n += WIDTH) {
      DoubleVector first = fromArray(DOUBLES, in, from + n);
      DoubleVector sum = first.mul(gain);
      for (int k = 1; k < taps.length; k++) {
        DoubleVector later = fromArray(DOUBLES, in, from + n + k * dilation);
        sum = later.sub(first).fma(broadcast(DOUBLES, taps[k]), sum);
      }
      sum.intoArray(out, at + n);
    }
    filterOneByOne(taps, gain, dilation, in, from + n, out, at + n, count - n);
  }

  private static void filterOneByOne(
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
      double sum = first * gain;
      for (int k = 1; k < taps.length; k++) {
        sum = Math.fma(in[from + n + k * dilation] - first, taps[k], sum);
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

  private static void correctSingly(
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
          xx = Math.fma(scratch[PAD + 3 * l], row[l], xx);
          yy = Math.fma(scratch[PAD + 3 * l + 1], row[l], yy);
          xy = Math.fma(scratch[PAD + 3 * l + 2], row[l], xy);
        }
        x[j][n] = xx;
        y[j][n] = yy;
        cross[j][n] = xy;
      }
    }
  }

  private static void multiply(
      double[] x, double[] y, int from, int count, double[] products, int at) {
    for (int n = 0; n < count; n += WIDTH) {
      DoubleVector a = fromArray(DOUBLES, x, from + n);
      DoubleVector b = fromArray(DOUBLES, y, from + n);
      a.mul(a).intoArray(products, at + n);
      b.mul(b).intoArray(products, at + TILE + n);
      a.mul(b).intoArray(products, at + 2 * TILE + n);
    }
  }

  private static void combine(
      double[] row, double[] products, double[] x, double[] y, double[] xy, int from, int count) {
    for (int n = 0; n < count; n += WIDTH) {
      DoubleVector first = DoubleVector.zero(DOUBLES);
      DoubleVector second = first;
      DoubleVector mixed = first;
      for (int l = 0; l < row.length; l++) {
        int at = PAD + n + 3 * TILE * l;
        DoubleVector weight = broadcast(DOUBLES, row[l]);
        first = fromArray(DOUBLES, products, at).fma(weight, first);
        second = fromArray(DOUBLES, products, at + TILE).fma(weight, second);
        mixed = fromArray(DOUBLES, products, at + 2 * TILE).fma(weight, mixed);
      }
      first.intoArray(x, from + n);
      second.intoArray(y, from + n);
      mixed.intoArray(xy, from + n);
    }
  }

  @Override
  public void correlate(double[] x, double[] y, double[] cross, int from, double[] out, int count) {
    int n = 0;
    for (; n <= count - WIDTH; n += WIDTH) {
      DoubleVector a = fromArray(DOUBLES, x, from + n);
      DoubleVector b = fromArray(DOUBLES, y, from + n);
      DoubleVector ratio = fromArray(DOUBLES, cross, from + n).div(a.mul(b).sqrt());
      LongVector lesser = a.min(b).reinterpretAsLongs();
      // The sign bit of this marks a spectrum that is negative or zero, since the bits of zero,
      // less one, are negative too.
      LongVector undefined = lesser.or(lesser.sub(1)).lanewise(ASHR, SPREAD_SIGN);
      ratio
          .min(1.0)
          .max(-1.0)
          .reinterpretAsLongs()
          .or(undefined)
          .reinterpretAsDoubles()
          .intoArray(out, n);
    }
    for (; n < count; n++) {
      double rho = cross[from + n] / Math.sqrt(x[from + n] * y[from + n]);
      out[n] = x[from + n] > 0 && y[from + n] > 0 ? Math.max(Math.min(rho, 1), -1) : Double.NaN;
    }
  }
}
