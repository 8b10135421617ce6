package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.Grid.ELEMENTARY;
import static io.github.cohtrack.internal.autotrack.Grid.KERNELS;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import io.github.cohtrack.internal.kernel.Kernels;
import java.util.Arrays;

/** A running weighted mean of estimates. It holds one of them, however many are added. */
final class Blend {
  /** Coherence, and from {@link #CROSS} on the two parts of the cross-spectrum. */
  private static final int ESTIMATE = 3;

  static final int CROSS = 1;

  /** Changes one segment's row of estimates in place. */
  interface RowChange {
    void apply(int segment, double[] values);
  }

  /** One row for each segment, or for each block. */
  final Grid estimate;

  /** For each block, the logs of the kernel's span in segments and in bins. */
  final Grid spans;

  private final Grid tally;
  private final double[] row;

  Blend(int rows, int blocks, int bins) {
    estimate = new Grid(rows, ESTIMATE, bins);
    spans = new Grid(blocks, 2, bins);
    tally = new Grid(blocks, 2, bins);
    row = Kernels.padded(estimate.rowLength);
    empty();
  }

  /**
   * Adds one kernel.
   *
   * @param values its estimate, in the first planes of rows like this blend's
   * @param kernelSpans one row that holds for all blocks
   * @param logWeights for each block; overwritten
   */
  void add(Grid values, Grid kernelSpans, Grid logWeights) {
    Grid shares = admit(logWeights, kernelSpans);
    for (int t = 0; t < estimate.rows; t++) {
      if (estimate.rows == shares.rows) {
        move(estimate, t, values.data, values.at(t), shares.data, shares.at(t));
      } else {
        shares.interpolate(t, row, PAD);
        move(estimate, t, values.data, values.at(t), row, PAD);
      }
    }
  }

  /** Moves all the kernels of a blend of blocks into this blend of segments. */
  void takeOver(Blend blocks, RowChange change) {
    int width = tally.width;
    Grid logWeights = new Grid(tally.rows, 1, tally.bins);
    for (int b = 0; b < tally.rows; b++) {
      System.arraycopy(blocks.tally.data, tally.at(b, 1), row, PAD, width);
      ELEMENTARY.log(row, PAD, width);
      KERNELS.mix(
          logWeights.data, logWeights.at(b), 1, row, PAD, 1, blocks.tally.data, tally.at(b), width);
    }
    Grid shares = admit(logWeights, blocks.spans);
    double[] values = Kernels.padded(estimate.rowLength);
    for (int t = 0; t < estimate.rows; t++) {
      shares.interpolate(t, row, PAD);
      blocks.estimate.interpolate(t, values, PAD);
      change.apply(t, values);
      move(estimate, t, values, PAD, row, PAD);
    }
    blocks.empty();
  }

  /** The next kernel gets all the weight. */
  private void empty() {
    for (int b = 0; b < tally.rows; b++) {
      Arrays.fill(tally.data, tally.at(b), tally.at(b, 1), -Double.MAX_VALUE);
    }
  }

  /** Turns log weights into shares of the total so far. */
  private Grid admit(Grid logWeights, Grid newSpans) {
    int width = tally.width;
    for (int b = 0; b < tally.rows; b++) {
      int at = logWeights.at(b);
      KERNELS.distance(row, logWeights.data, at, tally.data, tally.at(b), width);
      ELEMENTARY.exp(row, PAD, width);
      KERNELS.admit(tally.data, tally.at(b), logWeights.data, at, row, width);
      move(
          spans,
          b,
          newSpans.data,
          newSpans.at(Math.min(b, newSpans.rows - 1)),
          logWeights.data,
          at);
    }
    return logWeights;
  }

  private static void move(
      Grid mean, int row, double[] values, int at, double[] shares, int sharesAt) {
    KERNELS.blend(mean.data, mean.at(row), values, at, shares, sharesAt, mean.planes, mean.width);
  }
}
