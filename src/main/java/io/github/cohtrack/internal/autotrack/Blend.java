package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.CellMap.ELEMENTARY;
import static io.github.cohtrack.internal.autotrack.CellMap.KERNELS;
import static io.github.cohtrack.internal.autotrack.CellMap.STRIPS;
import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/** A running weighted mean of estimates. It holds one of them, however many are added. */
final class Blend {
  /** The planes: coherence, and from {@link #CROSS} on the two parts of the cross-spectrum. */
  static final int ESTIMATE = 3;

  static final int CROSS = 1;

  /** One row for each segment, or for each block. */
  final Strips estimate;

  /** For each block, the logs of the kernels' span in segments and in bins. */
  final CellMap spans;

  private final CellMap highest;
  private final double[] total;
  private final double[] ratio;
  private final int count;

  /** The two blocks between which each row lies, and how far along. */
  private final int[] sharesAt;

  private final double[] progress;

  Blend(int rows, int blocks, int bins) {
    estimate = new Strips(rows, ESTIMATE, bins);
    spans = new CellMap(blocks, 2, bins);
    highest = new CellMap(blocks, 1, bins);
    count = blocks * highest.width;
    total = Kernels.padded(count);
    ratio = Kernels.padded(count);
    sharesAt = new int[2 * rows];
    progress = new double[rows];
    for (int t = 0; t < rows; t++) {
      double place = rows == blocks ? t : CellMap.placeOf(t, blocks);
      int early = (int) place;
      sharesAt[2 * t] = highest.at(early);
      sharesAt[2 * t + 1] = highest.at(Math.min(early + 1, blocks - 1));
      progress[t] = place - early;
    }
    restart();
  }

  /** Lets the next estimate have all the weight. */
  void restart() {
    Arrays.fill(highest.data, -Double.MAX_VALUE);
  }

  /**
   * Adds one estimate.
   *
   * @param newSpans a row for each block, or one row for all
   * @param logWeights for each block; overwritten
   */
  void add(Strips values, CellMap newSpans, CellMap logWeights) {
    double[] shares = logWeights.data;
    KERNELS.negativeDistance(ratio, shares, highest.data, count);
    ELEMENTARY.exp(ratio, PAD, count);
    KERNELS.addToSoftMax(highest.data, total, shares, ratio, count);
    for (int b = 0; b < spans.rows; b++) {
      int from = newSpans.at(Math.min(b, newSpans.rows - 1));
      KERNELS.blend(
          spans.data,
          spans.at(b),
          newSpans.data,
          from,
          shares,
          logWeights.at(b),
          spans.planes,
          spans.width);
    }
    for (int bin = 0; bin < values.bins; bin += LANES) {
      STRIPS.blend(estimate.data, values.data, values.at(bin), shares, sharesAt, progress, bin);
    }
  }

  /** The log of the weight of all that was added. Valid until this blend next changes. */
  CellMap logWeights() {
    System.arraycopy(total, PAD, ratio, PAD, count);
    ELEMENTARY.log(ratio, PAD, count);
    KERNELS.mix(ratio, PAD, 1, ratio, PAD, 1, highest.data, PAD, count);
    return new CellMap(highest.rows, 1, highest.bins, ratio);
  }
}
