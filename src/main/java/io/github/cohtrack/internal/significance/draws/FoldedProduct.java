package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import io.github.cohtrack.internal.simd.Kernels;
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
  private final InterleavedSeries lanes;
  private final Series ones;
  private final WindowScales scales = new WindowScales();
  private final WindowSlider slider = new WindowSlider();

  /** Makes room for lanes of up to this {@link #laneLength}. */
  FoldedProduct(int longestLane) {
    int[] at = new int[longestLane];
    Arrays.setAll(at, n -> PAD + n * GROUP);
    int size = Math.multiplyExact(longestLane, GROUP);
    lanes =
        new InterleavedSeries(
            new Series(Kernels.padded(size), Kernels.padded(size), Kernels.padded(size)), at);
    double[] unit = new double[longestLane];
    Arrays.fill(unit, 1);
    ones = new Series(unit, new double[longestLane], unit);
  }

  static int laneLength(int length, int window) {
    return Math.min(length, advance(length, window) + window);
  }

  /** The number of values from the start of one lane to that of the next, in whole blocks. */
  private static int advance(int length, int window) {
    return ((length - 1) / window + GROUP - 1) / GROUP * window;
  }

  /** Records the windows of x·conj(y) as this draw. y may run on beyond the length of x. */
  void draw(Series x, double[] yRe, double[] yIm, Draws draws, int draw) {
    int window = draws.observed.window;
    double[] xRe = x.re();
    double[] xIm = x.im();
    double[] xScale = x.scale();
    int length = xRe.length;
    int advance = advance(length, window);
    int laneLength = laneLength(length, window);
    double[] yScale = scales.of(yRe, yIm, length, window);
    double[] re = lanes.values().re();
    double[] im = lanes.values().im();
    double[] scale = lanes.values().scale();
    for (int lane = 0; lane < GROUP; lane++) {
      int from = (int) Math.min(length, (long) lane * advance);
      int to = from + Math.min(laneLength, length - from);
      int at = PAD + lane;
      for (int n = from; n < to; n++, at += GROUP) {
        re[at] = xRe[n] * yRe[n] + xIm[n] * yIm[n];
        im[at] = xIm[n] * yRe[n] - xRe[n] * yIm[n];
        scale[at] = xScale[n] * yScale[n];
      }
      for (; at < PAD + laneLength * GROUP; at += GROUP) {
        re[at] = Double.NaN;
      }
    }
    // The window that is exactly the shared block belongs to the earlier lane.
    Arrays.fill(re, PAD + 1, PAD + GROUP, Double.NaN);
    slider.slideAsOne(ones, lanes, laneLength, draws, draw);
  }
}
