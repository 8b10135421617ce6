package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.ztrack.kernel.TableKernels;

/**
 * A smooth function, stored as evenly spaced cubic pieces. It is constant beyond its ends, and maps
 * NaN to NaN.
 */
final class CubicTable implements Curve {
  static final TableKernels KERNELS = Kernels.of(TableKernels.class);

  /** The kernel passes over its values twice, so it gets as many as stay in the nearest cache. */
  private static final int AT_ONCE = 1024;

  private final double from;
  private final double piecesPerUnit;

  /**
   * Each piece has four coefficients, in powers of the distance from its middle. The first and the
   * last piece are constants.
   */
  private final double[] coefficients;

  /** Fits the pieces to the function's values at the {@link #places} between these ends. */
  CubicTable(double from, double to, double[] values) {
    int pieces = values.length / 3;
    this.from = from;
    piecesPerUnit = pieces / (to - from);
    coefficients = new double[4 * (pieces + 2)];
    double left = values[0];
    coefficients[0] = left;
    for (int piece = 1; piece <= pieces; piece++) {
      double innerLeft = values[3 * piece - 2];
      double innerRight = values[3 * piece - 1];
      double right = values[3 * piece];
      double square = 8.0 / 3 * ((left - innerLeft) + (right - innerRight));
      double cube = 16.0 / 3 * ((right - left) - 2 * (innerRight - innerLeft));
      coefficients[4 * piece] = (left + right) / 2 - square / 4;
      coefficients[4 * piece + 1] = right - left - cube / 4;
      coefficients[4 * piece + 2] = square;
      coefficients[4 * piece + 3] = cube;
      left = right;
    }
    coefficients[4 * (pieces + 1)] = left;
  }

  /** Returns, in ascending order, where a table of so many pieces needs its function's values. */
  static double[] places(double from, double to, int pieces) {
    double piecesPerUnit = pieces / (to - from);
    double[] places = new double[3 * pieces + 1];
    places[0] = from;
    for (int piece = 1; piece <= pieces; piece++) {
      places[3 * piece - 2] = from + (piece - 0.75) / piecesPerUnit;
      places[3 * piece - 1] = from + (piece - 0.25) / piecesPerUnit;
      places[3 * piece] = from + piece / piecesPerUnit;
    }
    return places;
  }

  double at(double x) {
    return TableKernels.lookUpOne(coefficients, from, piecesPerUnit, x);
  }

  @Override
  public void apply(double[] values, int at, int count) {
    for (int done = 0; done < count; done += AT_ONCE) {
      KERNELS.lookUp(
          coefficients,
          from,
          piecesPerUnit,
          values,
          at + done,
          values,
          at + done,
          Math.min(AT_ONCE, count - done));
    }
  }
}
