package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import java.util.BitSet;

/**
 * A stretch of y followed by its rotated repetition, with each lane one shift further on than the
 * lane before. Every group of shifts meets this stretch somewhere along x, so it is laid out once
 * and then stays in cache for all of them. An instance serves one thread.
 */
final class ShiftPanel {
  /** This many rows stay in the first-level cache while each lane visits them. */
  private static final int ROWS_IN_TILE = 128;

  private final ShiftNull pair;
  private final double[] scales;
  private final int stride;
  private final int rows;

  final Series lanes;

  private long first = Long.MIN_VALUE;

  ShiftPanel(ShiftNull pair, double[] scales, int stride, int rows) {
    this.pair = pair;
    this.scales = scales;
    this.stride = stride;
    this.rows = rows;
    lanes = WindowSlider.lanes(rows);
  }

  /** Makes lane 0 start at this value, unless it already does. */
  void moveTo(long start) {
    for (int row = 0; start != first && row < rows; row += ROWS_IN_TILE) {
      for (int lane = 0; lane < GROUP; lane++) {
        fill(
            start + row + (long) lane * stride,
            Math.min(ROWS_IN_TILE, rows - row),
            PAD + row * GROUP + lane);
      }
    }
    first = start;
  }

  /** Leaves alone what lies outside y and its repetition, as no shift that counts reads it. */
  private void fill(long position, int count, int at) {
    copy(position, count, at, 1, 0);
    copy(position - scales.length, count, at, pair.rotationRe, pair.rotationIm);
  }

  private void copy(long position, int count, int at, double turnRe, double turnIm) {
    double[] re = pair.y.re;
    double[] im = pair.y.im;
    double[] toRe = lanes.re();
    double[] toIm = lanes.im();
    double[] toScale = lanes.scale();
    int from = (int) Math.max(0, Math.min(re.length, position));
    int to = (int) Math.max(0, Math.min(re.length, position + count));
    for (int n = from, i = at + (int) (from - position) * GROUP; n < to; n++, i += GROUP) {
      toRe[i] = re[n] * turnRe - im[n] * turnIm;
      toIm[i] = re[n] * turnIm + im[n] * turnRe;
      toScale[i] = scales[n];
    }
  }

  /** Whether a panel from this value on would hold one of these values of y, or its seam. */
  boolean meets(long start, BitSet chosen) {
    int length = scales.length;
    for (int lane = 0; lane < GROUP; lane++) {
      long from = Math.max(0, start + (long) lane * stride);
      int inside = (int) (from % length);
      if ((long) inside + rows > length
          || from == length
          || !chosen.get(inside, inside + rows).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
