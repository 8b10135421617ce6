package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.WindowKernels.MAGNITUDES;
import static io.github.cohtrack.internal.significance.kernel.WindowKernels.ROW;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.significance.kernel.WindowKernels;
import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * Slides a window along x and a group of interleaved series at once. An instance serves one thread.
 */
final class WindowSlider {
  private static final WindowKernels KERNELS = Kernels.of(WindowKernels.class);
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final double[] totals = new double[WindowKernels.TOTALS];
  private double[] block = {};
  private double[] picked = {};
  private double[] pickedCoherences = {};

  /**
   * Records one draw for each lane from {@code firstLane} on, numbered from {@code firstDraw}. Bit
   * l of {@code ranked} says whether lane l's time average is ranked, and bit l of {@code pooled}
   * whether the lane also counts towards the null's moments and pooled windows.
   */
  void slide(
      Series x,
      InterleavedSeries y,
      int firstLane,
      Draws draws,
      int firstDraw,
      int ranked,
      int pooled) {
    int window = draws.observed.window;
    sumAndPool(x, y, firstLane, x.re().length, draws, firstDraw, pooled);
    for (int lane = 0; lane < GROUP; lane++) {
      double terms = window * totals[2 * GROUP + lane];
      if (((ranked >> lane) & 1) != 0) {
        draws.rank(
            firstDraw + lane,
            totals[lane] / terms,
            totals[3 * GROUP + lane] / totals[2 * GROUP + lane]);
      }
      if (((pooled >> lane) & 1) != 0) {
        draws.addToMoments(firstDraw + lane, totals[GROUP + lane] / terms / window);
      }
    }
  }

  /** Records the windows of the first group of lanes, all together, as one draw. */
  void slideAsOne(Series x, InterleavedSeries y, int length, Draws draws, int draw) {
    int window = draws.observed.window;
    sumAndPool(x, y, 0, length, draws, draw, (1 << GROUP) - 1);
    double terms = window * total(2);
    draws.rank(draw, total(0) / terms, total(3) / total(2));
    draws.addToMoments(draw, total(1) / terms / window);
  }

  private double total(int kind) {
    double sum = 0;
    for (int lane = 0; lane < GROUP; lane++) {
      sum += totals[kind * GROUP + lane];
    }
    return sum;
  }

  private void sumAndPool(
      Series x, InterleavedSeries y, int firstLane, int length, Draws draws, int draw, int pooled) {
    int window = draws.observed.window;
    reset(window, length);
    // Neighbouring windows are nearly equal, so only one in each block is pooled. Its place moves
    // on by the golden ratio from group to group, which covers all places evenly.
    int group = draw / GROUP;
    double share = group * GOLDEN_RATIO % 1;
    int starts = Math.min(window, draws.observed.magnitude.length);
    int pick = (window - 1 + (int) (share * starts)) % window;
    int count = 0;
    for (int from = 0; from < length; from += window) {
      int size = Math.min(window, length - from);
      KERNELS.slide(x, y.values(), y.at(), firstLane, from, size, block, totals);
      for (int lane = 0; lane < GROUP && pick < size; lane++) {
        picked[count] = block[PAD + pick * ROW + MAGNITUDES + lane];
        pickedCoherences[count] = block[PAD + pick * ROW + WindowKernels.COHERENCES + lane];
        count += (pooled >> lane) & 1;
      }
    }
    draws.pool(picked, pickedCoherences, count, 1.0 / window);
  }

  private void reset(int window, int length) {
    if (block.length < PAD + (window + 1) * ROW) {
      block = Kernels.padded((window + 1) * ROW);
    }
    if (picked.length < (length / window + 1) * GROUP) {
      picked = new double[(length / window + 1) * GROUP];
      pickedCoherences = new double[picked.length];
    }
    // No block precedes the first, so only its last window is defined.
    Arrays.fill(block, PAD, PAD + window * ROW, Double.NaN);
    Arrays.fill(block, PAD + window * ROW, PAD + (window + 1) * ROW, 0);
    Arrays.fill(totals, 0);
  }
}
