package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import java.util.Arrays;

/**
 * The products x·conj(y) of one pair, cut into consecutive stretches with one in each SIMD lane. A
 * single surrogate then fills all lanes, so a thread need not hold several surrogates. An instance
 * serves one thread.
 *
 * <p>A block is one window long. Each lane starts with the last block of the lane before it, where
 * its first windows begin.
 */
final class FoldedProduct {
  private final WindowSlider slider = new WindowSlider();
  private Series lanes = WindowSlider.lanes(0);
  private Series ones = new Series(new double[0], new double[0], new double[0]);

  /**
   * Adds up the windows in the first {@code length} values of x·conj(y), and pools some for a draw.
   *
   * @param leadIn whether the first block is there only for the windows that begin in it
   */
  WindowTotals slide(Series x, Series y, int length, boolean leadIn, Draws draws, int draw) {
    int window = draws.observed.window;
    int advance = ((length - 1) / window + GROUP - 1) / GROUP * window;
    int laneLength = Math.min(length, advance + window);
    reserve(laneLength);
    for (int lane = 0; lane < GROUP; lane++) {
      int from = (int) Math.min(length, (long) lane * advance);
      fillLane(lane, x, y, from, Math.min(laneLength, length - from), laneLength);
    }
    // The window that is exactly the shared block belongs to the earlier lane.
    Arrays.fill(lanes.re(), leadIn ? PAD : PAD + 1, PAD + GROUP, Double.NaN);
    slider.prepare(draws.observed, window);
    slider.slide(ones, 0, lanes, 0, laneLength, false, draw / GROUP);
    slider.pool(WindowSlider.ALL_LANES, draws.pool);
    WindowTotals totals = WindowTotals.NONE;
    for (int lane = 0; lane < GROUP; lane++) {
      totals = totals.plus(WindowTotals.ofLane(slider.totals, 0, lane));
    }
    return totals;
  }

  private void reserve(int laneLength) {
    if (ones.re().length < laneLength) {
      lanes = WindowSlider.lanes(laneLength);
      double[] unit = new double[laneLength];
      Arrays.fill(unit, 1);
      ones = new Series(unit, new double[laneLength], unit);
    }
  }

  private void fillLane(int lane, Series x, Series y, int from, int count, int laneLength) {
    double[] xRe = x.re();
    double[] xIm = x.im();
    double[] xScale = x.scale();
    double[] yRe = y.re();
    double[] yIm = y.im();
    double[] yScale = y.scale();
    double[] re = lanes.re();
    double[] im = lanes.im();
    double[] scales = lanes.scale();
    int at = PAD + lane;
    for (int n = from; n < from + count; n++, at += GROUP) {
      re[at] = xRe[n] * yRe[n] + xIm[n] * yIm[n];
      im[at] = xIm[n] * yRe[n] - xRe[n] * yIm[n];
      double scale = xScale[n] * yScale[n];
      scales[at] = scale < Double.POSITIVE_INFINITY ? scale : 0;
    }
    for (; at < PAD + laneLength * GROUP; at += GROUP) {
      re[at] = Double.NaN;
    }
  }
}
