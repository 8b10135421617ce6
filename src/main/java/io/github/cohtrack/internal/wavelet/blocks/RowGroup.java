package io.github.cohtrack.internal.wavelet.blocks;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.internal.wavelet.Scale;
import io.github.cohtrack.internal.wavelet.WaveletGrid;
import java.util.ArrayList;
import java.util.List;

/**
 * Neighbouring rows that are computed together, one to a SIMD lane. That is also their order in a
 * map, so results are stored with no transpose.
 *
 * @param reach the samples on each side that matter to the longest wavelet
 * @param lowEdge the lowest frequency that any row responds to, in cycles a sample
 * @param mainEdge the frequency below which the highest row has 99.9% of its energy
 * @param highEdge the highest frequency that any row responds to
 */
public record RowGroup(
    int firstRow, int width, int reach, double lowEdge, double mainEdge, double highEdge) {
  /**
   * The largest ratio of frequencies in a group, whose cost follows both its longest wavelet and
   * its widest band.
   */
  private static final double WIDEST_SPAN = 4.01;

  /**
   * A reach of this many records lets a wavelet as long as the record die away before it wraps
   * round.
   */
  private static final int LONGEST_REACH_IN_RECORDS = 2;

  /** Groups all rows from the highest down, so that the group left short is the cheapest one. */
  static List<RowGroup> covering(WaveletGrid grid) {
    List<RowGroup> groups = new ArrayList<>();
    int end = grid.rowCount();
    while (end > 0) {
      Scale top = grid.scale(end - 1);
      int first = end - 1;
      while (first > Math.max(0, end - LANES)
          && top.frequency() < WIDEST_SPAN * grid.scale(first - 1).frequency()) {
        first--;
      }
      double reach = 0;
      for (int row = first; row < end; row++) {
        reach = Math.max(reach, grid.scale(row).reach());
      }
      reach = Math.min(reach, (double) LONGEST_REACH_IN_RECORDS * grid.signalLength());
      groups.add(
          new RowGroup(
              first,
              end - first,
              (int) Math.ceil(reach),
              grid.scale(first).lowEdge(),
              top.mainEdge(),
              top.highEdge()));
      end = first;
    }
    return groups;
  }
}
