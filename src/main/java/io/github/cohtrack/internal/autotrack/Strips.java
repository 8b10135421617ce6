package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.Grid.STRIPS;
import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.autotrack.kernel.StripKernels;
import io.github.cohtrack.internal.simd.Kernels;

/** The values of a {@link Grid}, laid out as {@link StripKernels} want them for work along time. */
final class Strips {
  final double[] data;
  final int rows;
  final int bins;
  private final int planes;
  private final int width;

  Strips(int rows, int planes, int bins) {
    this(rows, planes, bins, Kernels.padded(rows * planes * Grid.widthFor(bins)));
  }

  Strips(int rows, int planes, int bins, double[] data) {
    this.rows = rows;
    this.planes = planes;
    this.bins = bins;
    width = Grid.widthFor(bins);
    this.data = data;
  }

  /** Where the strip that begins with this bin starts. */
  int at(int bin) {
    return PAD + bin * rows * planes;
  }

  void setRow(int row, double[] in, int inAt) {
    for (int plane = 0; plane < planes; plane++) {
      int at = PAD + (row * planes + plane) * LANES;
      STRIPS.regroup(
          data, at, rows * planes * LANES, in, inAt + plane * width, LANES, width / LANES);
    }
  }

  /** Sets a row of matrices, less the phases in that row of a grid. */
  void setRow(int row, double[] in, int inAt, Grid phases) {
    int at = PAD + row * planes * LANES;
    STRIPS.unturn(data, at, rows * planes * LANES, in, inAt, phases.data, phases.at(row), width);
  }

  /** Fills a grid of the same shape. */
  Grid copyTo(Grid grid) {
    for (int row = 0; row < rows; row++) {
      for (int plane = 0; plane < planes; plane++) {
        int at = PAD + (row * planes + plane) * LANES;
        STRIPS.regroup(
            grid.data, grid.at(row, plane), LANES, data, at, rows * planes * LANES, width / LANES);
      }
    }
    return grid;
  }

  void copyFrom(Grid grid) {
    for (int row = 0; row < rows; row++) {
      setRow(row, grid.data, grid.at(row));
    }
  }

  /** Makes each row the sum of a block of segments' matrices. */
  void gather(Strips segments) {
    int shift = Integer.numberOfTrailingZeros(Grid.BLOCK);
    for (int bin = 0; bin < bins; bin += LANES) {
      STRIPS.gather(data, at(bin), segments.data, segments.at(bin), segments.rows, shift);
    }
  }

  /** This memory as a grid with no more planes, once its values are no longer needed. */
  Grid reusedAsGrid(int gridPlanes) {
    return new Grid(rows, gridPlanes, bins, data);
  }
}
