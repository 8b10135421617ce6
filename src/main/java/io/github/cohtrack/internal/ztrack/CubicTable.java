package io.github.cohtrack.internal.ztrack;

import java.util.function.DoubleUnaryOperator;

/** A smooth function as evenly spaced cubic pieces. Constant beyond its ends; NaN stays NaN. */
final class CubicTable {
  private final double from;
  private final double piecesPerUnit;
  private final int pieces;
  private final double[] coefficients;

  CubicTable(double from, double to, int pieces, DoubleUnaryOperator function) {
    this.from = from;
    this.pieces = pieces;
    piecesPerUnit = pieces / (to - from);
    coefficients = new double[4 * (pieces + 1)];
    double f0 = function.applyAsDouble(from);
    for (int piece = 0; piece < pieces; piece++) {
      double d1 = function.applyAsDouble(from + (piece + 1.0 / 3) / piecesPerUnit) - f0;
      double d2 = function.applyAsDouble(from + (piece + 2.0 / 3) / piecesPerUnit) - f0;
      double f3 = function.applyAsDouble(from + (piece + 1) / piecesPerUnit);
      double d3 = f3 - f0;
      coefficients[4 * piece] = f0;
      coefficients[4 * piece + 1] = 9 * d1 - 4.5 * d2 + d3;
      coefficients[4 * piece + 2] = -22.5 * d1 + 18 * d2 - 4.5 * d3;
      coefficients[4 * piece + 3] = 13.5 * d1 - 13.5 * d2 + 4.5 * d3;
      f0 = f3;
    }
    coefficients[4 * pieces] = f0;
  }

  double at(double x) {
    double position = (x - from) * piecesPerUnit;
    // max(position, 0) with no branch: near zero coherence its sign is a coin toss.
    position = 0.5 * (position + Math.abs(position));
    int piece = Math.min((int) position, pieces);
    double u = position - piece;
    double[] c = coefficients;
    return c[4 * piece] + u * (c[4 * piece + 1] + u * (c[4 * piece + 2] + u * c[4 * piece + 3]));
  }
}
