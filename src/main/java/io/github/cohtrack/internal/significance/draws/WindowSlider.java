package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.WindowKernels.ROW;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.significance.Windows;
import io.github.cohtrack.internal.significance.kernel.WindowKernels;
import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * Slides a window along x and a group of series y at once. The series are cut into blocks of one
 * window, and every block has its windows end at the same places. An instance serves one thread.
 */
final class WindowSlider {
  /** The lanes' bits when all of them count. */
  static final int ALL_LANES = (1 << GROUP) - 1;

  private static final WindowKernels KERNELS = Kernels.of(WindowKernels.class);
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** A long record has blocks to spare, so only one in this many gives a window to the pool. */
  private static final int BLOCKS_IN_SPARSE_PICK = 4;

  /** The totals of the last call, as the kernels keep them. */
  final double[] totals = new double[WindowKernels.TOTALS];

  private int window;
  private int starts;
  private int picked;
  private int[] ends = {};
  private double[] block = {};
  private double[] magnitudes = {};
  private double[] coherences = {};

  /** Prepares for the draws of these windows. It will take so many of each block, evenly spaced. */
  void prepare(Windows observed, int inBlock) {
    window = observed.window;
    starts = Math.min(inBlock, observed.count);
    ends = ends.length == inBlock ? ends : new int[inBlock];
    for (int i = 0; i < inBlock; i++) {
      ends[i] = (int) ((i + 1L) * window / inBlock) - 1;
    }
    if (block.length < PAD + (inBlock + 1) * ROW) {
      block = Kernels.padded(Math.multiplyExact(inBlock + 1, ROW));
    }
  }

  /**
   * Sets the {@link #totals} to those of a stretch of values, and picks one window of each block.
   *
   * @param leadIn whether the first block is there only for the windows that begin in it
   * @param group the number of this group of draws, which decides the window that is picked
   */
  void slide(Series x, int xAt, Series y, int yRow, int length, boolean leadIn, int group) {
    reset(length);
    // Neighbouring windows are nearly equal, so only one in each block is pooled. Its place moves
    // on by the golden ratio from group to group, which covers all places evenly.
    double turns = group * GOLDEN_RATIO;
    int pick = (ends.length - 1 + (int) ((turns - (int) turns) * starts)) % ends.length;
    picked = 0;
    for (int from = 0, blocks = 0; from < length; from += window, blocks++) {
      int windows = ends.length;
      while (windows > 0 && ends[windows - 1] >= length - from) {
        windows--;
      }
      int yAt = PAD + (yRow + from) * GROUP;
      if (ends.length == window) {
        KERNELS.sumValues(x, xAt + from, y, yAt, windows, block);
      } else {
        KERNELS.sumParts(x, xAt + from, y, yAt, ends, windows, block);
      }
      KERNELS.addToTotals(x.scale(), xAt + from, y.scale(), yAt, ends, windows, block, totals);
      if (leadIn && from == 0) {
        Arrays.fill(totals, 0);
      } else if (pick < windows && (ends.length == window || blocks % BLOCKS_IN_SPARSE_PICK == 1)) {
        double xScale = x.scale()[xAt + from + ends[pick]];
        KERNELS.pick(
            block,
            pick,
            xScale,
            y.scale(),
            yAt + ends[pick] * GROUP,
            magnitudes,
            coherences,
            picked);
        picked += GROUP;
      }
    }
  }

  /** Pools the windows that the last slide picked. Bit l of {@code lanes} says if lane l counts. */
  void pool(int lanes, WindowPool pool) {
    for (int i = 0; lanes != ALL_LANES && i < picked; i++) {
      if (((lanes >> (i % GROUP)) & 1) == 0) {
        magnitudes[i] = Double.NaN;
        coherences[i] = Double.NaN;
      }
    }
    pool.magnitudes().add(magnitudes, picked, 1.0 / window);
    pool.coherences().add(coherences, picked, 1);
  }

  /** Room for this many rows of a group of series y. */
  static Series lanes(int rows) {
    int size = Math.multiplyExact(rows, GROUP);
    return new Series(Kernels.padded(size), Kernels.padded(size), Kernels.padded(size));
  }

  private void reset(int length) {
    if (magnitudes.length < (length / window + 1) * GROUP) {
      magnitudes = new double[(length / window + 1) * GROUP];
      coherences = new double[magnitudes.length];
    }
    // No block precedes the first, so only its last window is defined.
    int last = PAD + ends.length * ROW;
    Arrays.fill(block, PAD, last, Double.NaN);
    Arrays.fill(block, last, last + ROW, 0);
    Arrays.fill(totals, 0);
  }
}
