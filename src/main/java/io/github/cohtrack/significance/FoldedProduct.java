package io.github.cohtrack.significance;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.WindowKernels.GROUP;

import io.github.cohtrack.internal.kernel.Kernels;
import java.util.Arrays;

/**
 * The products x·conj(y) of one pair, folded so that each lane holds a stretch of them. A single
 * surrogate then fills the lanes, and a thread need not hold a group. One thread's scratch space.
 *
 * <p>A lane starts with the last block of the lane before it, where its first windows begin.
 */
final class FoldedProduct {
  private final Versions lanes;
  private final double[] ones;
  private final double[] zeros;
  private final Versions.Slider slider = new Versions.Slider();

  /** With room for lanes of up to this {@link #laneLength}. */
  FoldedProduct(int longestLane) {
    int[] at = new int[longestLane];
    Arrays.setAll(at, n -> PAD + n * GROUP);
    int size = Math.multiplyExact(longestLane, GROUP);
    lanes = new Versions(Kernels.padded(size), Kernels.padded(size), at);
    zeros = new double[longestLane];
    ones = new double[longestLane];
    Arrays.fill(ones, 1);
  }

  static int laneLength(int length, int window) {
    return Math.min(length, advance(length, window) + window);
  }

  /** The whole blocks from the start of one lane to that of the next, in values. */
  private static int advance(int length, int window) {
    return ((length - 1) / window + GROUP - 1) / GROUP * window;
  }

  /** Records the windows of x·conj(y) as this draw. y may run on beyond the length of x. */
  void draw(ComplexSeries x, double[] yRe, double[] yIm, Draws draws, int draw) {
    int window = draws.observed.window;
    int advance = advance(x.length(), window);
    int laneLength = laneLength(x.length(), window);
    double[] re = lanes.re();
    double[] im = lanes.im();
    for (int lane = 0; lane < GROUP; lane++) {
      int from = (int) Math.min(x.length(), (long) lane * advance);
      int to = from + Math.min(laneLength, x.length() - from);
      int at = PAD + lane;
      for (int n = from; n < to; n++, at += GROUP) {
        re[at] = x.re[n] * yRe[n] + x.im[n] * yIm[n];
        im[at] = x.im[n] * yRe[n] - x.re[n] * yIm[n];
      }
      for (; at < PAD + laneLength * GROUP; at += GROUP) {
        re[at] = Double.NaN;
      }
    }
    // The window that is exactly the shared block belongs to the earlier lane.
    Arrays.fill(re, PAD + 1, PAD + GROUP, Double.NaN);
    slider.slideAsOne(ones, zeros, lanes, laneLength, draws, draw);
  }
}
