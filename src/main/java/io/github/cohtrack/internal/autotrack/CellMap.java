package io.github.cohtrack.internal.autotrack;

import io.github.cohtrack.internal.autotrack.kernel.AutotrackKernels;
import io.github.cohtrack.internal.autotrack.kernel.StripKernels;
import io.github.cohtrack.internal.simd.ElementaryKernels;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * Rows in time, each made of planes that run over frequency. A row is one segment or one block of
 * segments. The values beyond the last bin of a plane only fill a vector, and mean nothing.
 */
final class CellMap {
  static final AutotrackKernels KERNELS = Kernels.of(AutotrackKernels.class);
  static final StripKernels STRIPS = Kernels.of(StripKernels.class);
  static final ElementaryKernels ELEMENTARY = Kernels.of(ElementaryKernels.class);

  /** The segments in a block. Scores, and kernels much wider than this, need no finer grid. */
  static final int BLOCK = 4;

  /** The planes of a spectral matrix: xx, yy, and from {@link #CROSS} on the two parts of xy. */
  static final int MATRIX = 4;

  static final int CROSS = 2;

  final double[] data;
  final int rows;
  final int planes;
  final int bins;
  final int width;
  final int rowLength;

  CellMap(int rows, int planes, int bins) {
    this(rows, planes, bins, Kernels.padded(rows * planes * widthFor(bins)));
  }

  CellMap(int rows, int planes, int bins, double[] data) {
    this.rows = rows;
    this.planes = planes;
    this.bins = bins;
    this.data = data;
    width = widthFor(bins);
    rowLength = planes * width;
  }

  static double[] countByBlock(double[] present) {
    double[] counts = new double[blocksIn(present.length)];
    for (int t = 0; t < present.length; t++) {
      counts[t / BLOCK] += present[t];
    }
    return counts;
  }

  static int widthFor(int bins) {
    return (bins + Kernels.LANES - 1) / Kernels.LANES * Kernels.LANES;
  }

  static int blocksIn(int segments) {
    return (segments + BLOCK - 1) / BLOCK;
  }

  /** Where a segment lies among the centres of {@code blocks} blocks, from 0 to blocks - 1. */
  static double placeOf(int segment, int blocks) {
    return Math.max(0, Math.min(blocks - 1, (segment + 0.5) / BLOCK - 0.5));
  }

  int at(int row) {
    return Kernels.PAD + row * rowLength;
  }

  int at(int row, int plane) {
    return at(row) + plane * width;
  }

  /** A grid of fewer planes in the same memory, once this one's values are no longer needed. */
  CellMap reusedFor(int fewerPlanes) {
    return new CellMap(rows, fewerPlanes, bins, data);
  }

  /** Adds one segment's row to that of its block, which the block's first segment overwrites. */
  void gather(int segment, double[] row, int from) {
    int block = at(segment / BLOCK);
    if (segment % BLOCK == 0) {
      System.arraycopy(row, from, data, block, rowLength);
    } else {
      KERNELS.mix(data, block, 1, data, block, 1, row, from, rowLength);
    }
  }

  /** Makes each row the sum of a block of segments. */
  void gather(CellMap segments) {
    for (int t = 0; t < segments.rows; t++) {
      gather(t, segments.data, segments.at(t));
    }
  }

  /** Writes this grid of blocks as it is at one segment, by linear interpolation. */
  void interpolate(int segment, double[] out, int outAt) {
    double place = placeOf(segment, rows);
    int early = (int) place;
    int late = Math.min(early + 1, rows - 1);
    double share = place - early;
    KERNELS.mix(out, outAt, 1 - share, data, at(early), share, data, at(late), rowLength);
  }
}
