package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.CellMap.KERNELS;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * Triangular smoothing over frequency, mirrored at both ends. The triangle of level k falls to zero
 * 2^k bins from its centre. However wide it is, it follows from the level below by one three-point
 * pass.
 */
final class FrequencyKernel {
  /**
   * Planes are smoothed end to end, this many values at a time, which gives long loops that stay in
   * the L1 cache.
   */
  private static final int BATCH_VALUES = 1536;

  /**
   * From steps of one part in this many of the bins on, mending the joins costs more than mirroring
   * each plane.
   */
  private static final int WIDE_SHARE = 8;

  private FrequencyKernel() {}

  /** Takes every plane of a map from one level of smoothing to a higher one, in place. */
  static void widen(CellMap map, int fromLevel, int toLevel) {
    if (fromLevel == toLevel) {
      return;
    }
    if (WIDE_SHARE << fromLevel >= map.bins && 1 << toLevel <= map.bins + 1) {
      widenLineByLine(map, fromLevel, toLevel);
      return;
    }
    int[][] edges = new int[toLevel][];
    for (int level = fromLevel; level < toLevel; level++) {
      edges[level] = edges(1 << level, map.bins);
    }
    int margin = CellMap.widthFor(1 << (toLevel - 1));
    int start = PAD + margin;
    int batch = Math.max(1, BATCH_VALUES / map.width) * map.width;
    double[] in = new double[start + batch + margin];
    double[] out = new double[in.length];
    int end = map.at(map.rows);
    for (int at = PAD; at < end; at += batch) {
      int count = Math.min(batch, end - at);
      System.arraycopy(map.data, at, in, start, count);
      for (int level = fromLevel; level < toLevel - 1; level++) {
        pass(out, start, in, start, count, map.width, 1 << level, edges[level]);
        double[] free = in;
        in = out;
        out = free;
      }
      pass(map.data, at, in, start, count, map.width, 1 << (toLevel - 1), edges[toLevel - 1]);
    }
  }

  /**
   * Extends each plane by its mirror images as far as all passes reach, so that none has an edge to
   * mend.
   */
  private static void widenLineByLine(CellMap map, int fromLevel, int toLevel) {
    int reach = (1 << toLevel) - (1 << fromLevel);
    int start = PAD + CellMap.widthFor(reach);
    double[] in = new double[2 * start + map.width + Kernels.LANES];
    double[] out = new double[in.length];
    for (int at = PAD; at < map.at(map.rows); at += map.width) {
      System.arraycopy(map.data, at, in, start, map.bins);
      mirror(in, start, start + map.bins, reach);
      for (int level = fromLevel; level < toLevel - 1; level++) {
        int margin = (1 << toLevel) - (2 << level);
        KERNELS.spread(
            out,
            start - margin,
            in,
            start - margin,
            1 << level,
            CellMap.widthFor(map.width + 2 * margin));
        double[] free = in;
        in = out;
        out = free;
      }
      KERNELS.spread(map.data, at, in, start, 1 << (toLevel - 1), map.width);
    }
  }

  private static void mirror(double[] line, int from, int to, int reach) {
    for (int i = 0; i < reach; i++) {
      line[from - 1 - i] = line[from + i];
      line[to + i] = line[to - 1 - i];
    }
  }

  /**
   * Smooths straight across the joins between planes, and then recomputes the bins near each join.
   */
  private static void pass(
      double[] out, int outAt, double[] in, int inAt, int count, int width, int step, int[] edges) {
    KERNELS.spread(out, outAt, in, inAt, step, count);
    for (int i = 0; i < edges.length; i += 3) {
      int own = inAt + edges[i];
      int below = inAt + edges[i + 1];
      int above = inAt + edges[i + 2];
      int to = outAt + edges[i];
      for (int line = 0; line < count; line += width) {
        out[to + line] = 0.5 * in[own + line] + 0.25 * (in[below + line] + in[above + line]);
      }
    }
  }

  /** Returns triples: each bin within a step of an end, followed by its two mirrored neighbours. */
  private static int[] edges(int step, int bins) {
    int count = Math.min(2 * step, bins);
    int[] edges = new int[3 * count];
    for (int i = 0; i < count; i++) {
      int bin = i < step ? i : bins - count + i;
      edges[3 * i] = bin;
      edges[3 * i + 1] = mirrored(bin - step, bins);
      edges[3 * i + 2] = mirrored(bin + step, bins);
    }
    return edges;
  }

  /**
   * Returns one row that says, for each bin, how many independent bins would leave the same
   * variance as its kernel.
   *
   * @param correlation that between the cross-spectra of white noise 0, 1, 2, … bins apart
   */
  static CellMap spans(int level, int shift, int bins, double[] correlation) {
    int half = 1 << level;
    CellMap centred = new CellMap(1, 1, bins);
    double[] spans = centred.data;
    Arrays.fill(spans, 1);
    for (int f = 0; f < bins; f++) {
      boolean asBefore = f > half && f + half < bins;
      spans[PAD + f] = asBefore ? spans[PAD + f - 1] : 1 / variance(f, half, bins, correlation);
    }
    CellMap shifted = new CellMap(1, 1, bins);
    shift(centred, 0, shift, shifted.data);
    return shifted;
  }

  /** Copies a row so that bin f gets bin f + shift, or the nearest one that there is. */
  static void shift(CellMap in, int row, int shift, double[] out) {
    int lost = Math.abs(shift);
    System.arraycopy(
        in.data,
        in.at(row) + Math.max(0, shift),
        out,
        PAD + Math.max(0, -shift),
        in.rowLength - lost);
    int end = shift < 0 ? 0 : in.bins - 1;
    int first = shift < 0 ? 0 : in.bins - lost;
    for (int plane = 0; plane < in.rowLength; plane += in.width) {
      for (int f = first; f < first + lost; f++) {
        out[PAD + plane + f] = in.data[in.at(row) + plane + end];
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
