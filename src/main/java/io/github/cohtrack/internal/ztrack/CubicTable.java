package io.github.cohtrack.internal.ztrack;

import java.util.function.DoubleUnaryOperator;

/** A smooth function as evenly spaced cubic pieces. Constant beyond its ends; NaN stays NaN. */
final class CubicTable {
  /** Adding this rounds to an integer held in the low bits, faster than a cast and its way back. */
  private static final double SHIFTER = 0x1.8p52;

  private final double from;
  private final double piecesPerUnit;
  private final int lastPiece;

  /**
   * Four for each piece, in powers of the distance from its middle; a constant piece at each end.
   */
  private final double[] coefficients;

  CubicTable(double from, double to, int pieces, DoubleUnaryOperator function) {
    this.from = from;
    piecesPerUnit = pieces / (to - from);
    lastPiece = pieces + 1;
    coefficients = new double[4 * (pieces + 2)];
    double left = function.applyAsDouble(from);
    coefficients[0] = left;
    for (int piece = 1; piece <= pieces; piece++) {
      double innerLeft = function.applyAsDouble(from + (piece - 0.75) / piecesPerUnit);
      double innerRight = function.applyAsDouble(from + (piece - 0.25) / piecesPerUnit);
      double right = function.applyAsDouble(from + piece / piecesPerUnit);
      double square = 8.0 / 3 * ((left - innerLeft) + (right - innerRight));
      double cube = 16.0 / 3 * ((right - left) - 2 * (innerRight - innerLeft));
      coefficients[4 * piece] = (left + right) / 2 - square / 4;
      coefficients[4 * piece + 1] = right - left - cube / 4;
      coefficients[4 * piece + 2] = square;
      coefficients[4 * piece + 3] = cube;
      left = right;
    }
    coefficients[4 * lastPiece] = left;
  }

  double at(double x) {
    return evaluate(coefficients, lastPiece, (x - from) * piecesPerUnit + 0.5);
  }

  /** Writes the function of each of a row's values plus {@code shift}. */
  void apply(double[] row, int at, int count, double shift, double[] out, int outAt) {
    double[] c = coefficients;
    int last = lastPiece;
    double origin = from - shift;
    double scale = piecesPerUnit;
    for (int i = 0; i < count; i++) {
      out[outAt + i] = evaluate(c, last, (row[at + i] - origin) * scale + 0.5);
    }
  }

  private static double evaluate(double[] c, int last, double position) {
    double shifted = position + SHIFTER;
    double u = position - (shifted - SHIFTER);
    int piece = (int) Double.doubleToRawLongBits(shifted);
    // max(piece, 0) with no branch: near zero coherence its sign is a coin toss.
    int i = 4 * (piece > last ? last : piece & ~(piece >> 31));
    return (c[i + 3] * u + c[i + 2]) * (u * u) + (c[i + 1] * u + c[i]);
  }
}
