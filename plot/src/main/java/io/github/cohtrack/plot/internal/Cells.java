package io.github.cohtrack.plot.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Values on a rectangular grid, and their means over the pixels of a picture. */
final class Cells {
  private static final double WIDE_CELL_PIXELS = 4;

  private final double[] xEdges;
  private final double[] yEdges;
  private final double[] values;

  /**
   * Takes the borders of the cells and their values. Cell (x, y) is at {@code x * (yEdges.length -
   * 1) + y}.
   */
  Cells(double[] xEdges, double[] yEdges, double[] values) {
    this.xEdges = xEdges;
    this.yEdges = yEdges;
    this.values = values;
  }

  /**
   * The borders of cells around ascending centres. They lie half way between the centres, on a
   * linear or logarithmic axis.
   */
  static double[] edges(double[] centres, boolean log) {
    int count = centres.length;
    double[] edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      boolean geometric = log && centres[i - 1] > 0;
      edges[i] =
          geometric ? Math.sqrt(centres[i - 1] * centres[i]) : (centres[i - 1] + centres[i]) / 2;
    }
    if (count == 1) {
      double half = centres[0] == 0 ? 0.5 : Math.abs(centres[0]) / 10;
      return new double[] {centres[0] - half, centres[0] + half};
    }
    edges[0] = mirror(edges[1], centres[0], log);
    edges[count] = mirror(edges[count - 1], centres[count - 1], log);
    return edges;
  }

  private static double mirror(double edge, double centre, boolean log) {
    return log && centre > 0 ? centre * centre / edge : 2 * centre - edge;
  }

  /**
   * Sums over pixels, row by row from the top. A cell counts by the share of the pixel that it
   * covers, so fine detail cannot alias.
   *
   * @param covered the share of each pixel that cells cover
   * @param defined the share that cells other than NaN cover
   */
  @SuppressWarnings("ArrayRecordComponent") // Only carries them to the caller.
  record Sums(double[] sum, double[] defined, double[] covered) {}

  /** Sums {@code term} of the cells; the two mappings take an edge to pixels from the top left. */
  Sums sum(
      DoubleUnaryOperator term,
      DoubleUnaryOperator toColumn,
      DoubleUnaryOperator toRow,
      int width,
      int height) {
    int rows = yEdges.length - 1;
    double[] rowEdges = inPixels(yEdges, toRow);
    double[] columnEdges = inPixels(xEdges, toColumn);
    Sums sums =
        new Sums(
            new double[width * height], new double[width * height], new double[width * height]);
    double[] sum = new double[rows];
    double[] defined = new double[rows];
    int x = 0;
    for (int column = 0; column < width; column++) {
      Arrays.fill(sum, 0);
      Arrays.fill(defined, 0);
      double covered = 0;
      for (; x < xEdges.length - 1; x++) {
        double right = columnEdges[x + 1];
        double share = overlap(columnEdges[x], right, column);
        covered += share;
        for (int y = 0; y < rows && share > 0; y++) {
          double value = values[x * rows + y];
          if (!Double.isNaN(value)) {
            sum[y] += share * term.applyAsDouble(value);
            defined[y] += share;
          }
        }
        if (right > column + 1) {
          break;
        }
      }
      for (int y = 0; y < rows; y++) {
        double top = Math.min(rowEdges[y], rowEdges[y + 1]);
        double bottom = Math.max(rowEdges[y], rowEdges[y + 1]);
        for (int row = Math.max(0, (int) top); row < height && row < bottom; row++) {
          double share = overlap(top, bottom, row);
          sums.sum[row * width + column] += share * sum[y];
          sums.defined[row * width + column] += share * defined[y];
          sums.covered[row * width + column] += share * covered;
        }
      }
    }
    return sums;
  }

  /**
   * Converts edges to pixels. The edges of wide cells are rounded to whole pixels, since blending
   * two of them would show as a seam.
   */
  private static double[] inPixels(double[] edges, DoubleUnaryOperator toPixel) {
    double[] pixels = Arrays.stream(edges).map(toPixel).toArray();
    for (int i = 1; i < pixels.length; i++) {
      boolean wideAfter =
          i + 1 == pixels.length || Math.abs(pixels[i + 1] - pixels[i]) > WIDE_CELL_PIXELS;
      if (wideAfter && Math.abs(pixels[i] - pixels[i - 1]) > WIDE_CELL_PIXELS) {
        pixels[i] = Math.rint(pixels[i]);
      }
    }
    return pixels;
  }

  private static double overlap(double from, double to, int pixel) {
    return Math.max(0, Math.min(to, pixel + 1) - Math.max(from, pixel));
  }
}
