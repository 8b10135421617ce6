package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.CellMap.ELEMENTARY;
import static io.github.cohtrack.internal.autotrack.CellMap.KERNELS;
import static io.github.cohtrack.internal.autotrack.CellMap.STRIPS;
import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * A running weighted mean of the kernels' estimates. It takes the memory of one estimate, however
 * many are added.
 */
final class Blend {
  /**
   * An estimate has this many planes: coherence, and from {@link #CROSS} on the two parts of the
   * cross-spectrum.
   */
  static final int ESTIMATE = 3;

  static final int CROSS = 1;

  /** The mean so far, with a row for each segment or for each block. */
  final Strips estimate;

  /** For each block, the logs of the kernels' span in segments and in bins. */
  final CellMap spans;

  /**
   * The highest log weight so far. Weights are kept relative to it, so that they cannot overflow.
   */
  private final CellMap highest;

  private final double[] total;
  private final double[] ratio;
  private final int count;

  /**
   * For each row, the indices of the two blocks between which it lies. {@link #progress} says how
   * far along it is.
   */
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
   * Adds one estimate. *
   *
   * @param newSpans its log spans, with a row for each block or one row for all
   * @param logWeights its log weight at each block and bin, which this call overwrites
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

  /**
   * Returns the log of the total weight that was added. It is valid until this blend next changes.
   */
  CellMap logWeights() {
    System.arraycopy(total, PAD, ratio, PAD, count);
    ELEMENTARY.log(ratio, PAD, count);
    KERNELS.mix(ratio, PAD, 1, ratio, PAD, 1, highest.data, PAD, count);
    return new CellMap(highest.rows, 1, highest.bins, ratio);
  }
}
