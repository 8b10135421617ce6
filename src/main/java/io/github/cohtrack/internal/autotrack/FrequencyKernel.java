package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.Grid.KERNELS;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import io.github.cohtrack.internal.kernel.Kernels;
import java.util.Arrays;

/**
 * Triangles over frequency, mirrored at both ends. That of level k falls to zero 2^k bins from its
 * centre, and follows from the level below by one three-point pass, however wide it is.
 */
final class FrequencyKernel {
  private FrequencyKernel() {}

  /** Takes every plane of a grid from one level of smoothing to a higher one, in place. */
  static void widen(Grid grid, int fromLevel, int toLevel) {
    int bins = grid.bins;
    int width = grid.width;
    int margin = Grid.widthFor(1 << toLevel);
    int start = PAD + margin;
    double[] line = Kernels.padded(width + 2 * margin);
    for (int level = fromLevel; level < toLevel; level++) {
      int step = 1 << level;
      int[] below = new int[step];
      int[] above = new int[step];
      Arrays.setAll(below, i -> mirrored(-1 - i, bins));
      Arrays.setAll(above, i -> mirrored(bins + i, bins));
      double[] data = grid.data;
      for (int at = PAD; at < grid.at(grid.rows); at += width) {
        System.arraycopy(data, at, line, start, width);
        for (int i = 0; i < step; i++) {
          line[start - 1 - i] = data[at + below[i]];
          line[start + bins + i] = data[at + above[i]];
        }
        KERNELS.spread(data, at, line, start, step, width);
      }
    }
  }

  /**
   * One row: for each bin, how many independent bins would leave the variance that its kernel does.
   *
   * @param correlation between the cross-spectra of white noise 0, 1, 2, … bins apart
   */
  static Grid spans(int level, int shift, int bins, double[] correlation) {
    int half = 1 << level;
    Grid centred = new Grid(1, 1, bins);
    double[] spans = centred.data;
    Arrays.fill(spans, 1);
    for (int f = 0; f < bins; f++) {
      boolean asBefore = f > half && f + half < bins;
      spans[PAD + f] = asBefore ? spans[PAD + f - 1] : 1 / variance(f, half, bins, correlation);
    }
    Grid shifted = new Grid(1, 1, bins);
    shift(centred, 0, shift, shifted);
    return shifted;
  }

  /** Copies a row so that bin f gets bin f + shift, or the nearest one that there is. */
  static void shift(Grid in, int row, int shift, Grid out) {
    int at = in.at(row);
    int lost = Math.abs(shift);
    System.arraycopy(
        in.data, at + Math.max(0, shift), out.data, at + Math.max(0, -shift), in.rowLength - lost);
    for (int plane = at; plane < in.at(row + 1); plane += in.width) {
      int end = shift < 0 ? plane : plane + in.bins - 1;
      int stop = shift < 0 ? plane + lost : plane + in.width;
      for (int i = shift < 0 ? plane : plane + in.bins - lost; i < stop; i++) {
        out.data[i] = in.data[end];
      }
    }
  }

  private static double variance(int centre, int half, int bins, double[] correlation) {
    int lowest = Math.max(0, centre - half);
    double[] weights = new double[Math.min(bins, centre + half) - lowest];
    for (int d = 1 - half; d < half; d++) {
      weights[mirrored(centre + d, bins) - lowest] += (double) (half - Math.abs(d)) / half / half;
    }
    double variance = 0;
    for (int lag = 0; lag < correlation.length; lag++) {
      double overlap = 0;
      for (int i = lag; i < weights.length; i++) {
        overlap += weights[i] * weights[i - lag];
      }
      variance += (lag == 0 ? 1 : 2) * correlation[lag] * overlap;
    }
    return variance;
  }

  private static int mirrored(int bin, int bins) {
    int folded = Math.floorMod(bin, 2 * bins);
    return folded < bins ? folded : 2 * bins - 1 - folded;
  }
}
