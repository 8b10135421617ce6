package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.Grid.BLOCK;
import static io.github.cohtrack.internal.autotrack.Grid.ELEMENTARY;
import static io.github.cohtrack.internal.autotrack.Grid.KERNELS;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.autotrack.kernel.AutotrackKernels;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.simd.RowKernels;
import java.util.Arrays;

/**
 * Turns a kernel's prediction errors into its log weight at each block and bin.
 *
 * <p>One cell's error is mostly noise, so errors are summed three ways: over all times at the bin,
 * over all bins near the time, and near the cell. The weight is a product of negative powers of the
 * three sums. That makes a difference count for more where little is left unexplained.
 *
 * <p>In a short record one bin has too few errors to outweigh the preference for broad kernels,
 * which would then erase a narrow band. So a fourth sum, over all times and the nearest bins, makes
 * up the power that the first one lacks.
 */
final class Referee {
  private static final RowKernels ROWS = Kernels.of(RowKernels.class);

  private static final double BIN_POWER_PER_SEGMENT = 2.0 / 3;
  private static final double MOST_BIN_POWER = 400;
  private static final double BAND_POWER_PER_SEGMENT = 6;
  private static final int BAND_LEVEL = 1;
  private static final double TIME_POWER_PER_ROOT_BIN = 6.3;
  private static final double TIME_SD = 2.5;
  private static final double LOCAL_POWER = 30;
  private static final int LOCAL_LEVEL = 2;
  private static final double LOCAL_SD = 12;

  /** A coherence from fewer independent values than this says next to nothing. */
  private static final double ENOUGH = 3;

  private static final double TOO_FEW_PENALTY = 100;

  /** Where a stage adds up one kernel's errors. */
  final Grid errors;

  private final Grid logWeights;
  private final double binPower;
  private final double bandPower;
  private final double timePower;

  /** {@code byBand} says whether to use the fourth sum. */
  Referee(int blocks, int bins, double usableSegments, boolean byBand) {
    errors = new Grid(blocks, 1, bins);
    logWeights = new Grid(blocks, 1, bins);
    binPower = Math.min(MOST_BIN_POWER, BIN_POWER_PER_SEGMENT * usableSegments);
    bandPower =
        byBand ? Math.min(MOST_BIN_POWER - binPower, BAND_POWER_PER_SEGMENT * usableSegments) : 0;
    timePower = TIME_POWER_PER_ROOT_BIN * Math.sqrt(bins);
  }

  /** Starts a kernel's errors just above zero, so that their logs are finite inside any gap. */
  void start() {
    Arrays.fill(errors.data, AutotrackKernels.NO_POWER);
  }

  /**
   * The log weight of a kernel of {@code segments} by {@code bins} before any error is counted.
   * Broad kernels are preferred until the data speak. But the smallest get some back, as they lose
   * most by leaving a segment out; less so in a short record, whose errors count for less.
   */
  double headStart(double segments, double bins, boolean phaseFree) {
    double values = segments * bins;
    double forSize = 1.1 * Math.log(segments) + 1.6 * Math.log(bins);
    double allowance = 130 * Math.sqrt(binPower / MOST_BIN_POWER);
    return forSize + (phaseFree ? 2 - 60 / values : allowance / values);
  }

  /**
   * Overwrites {@link #errors}. The result is valid until the next call.
   *
   * @param fewest for each block, how many independent values the kernel has there
   */
  Grid logWeights(double headStart, double[] fewest) {
    int width = errors.width;
    double[] byBin = Kernels.padded(width);
    double[] byTime = new double[errors.rows];
    for (int b = 0; b < errors.rows; b++) {
      KERNELS.mix(byBin, PAD, 1, byBin, PAD, 1, errors.data, errors.at(b), width);
      byTime[b] = ROWS.sum(errors.data, errors.at(b), errors.bins);
    }
    Grid nearBin = new Grid(1, 1, errors.bins, byBin.clone());
    ELEMENTARY.log(byBin, PAD, width);
    if (bandPower > 0) {
      FrequencyKernel.widen(nearBin, 0, BAND_LEVEL);
      ELEMENTARY.log(nearBin.data, PAD, width);
      KERNELS.mix(byBin, PAD, 1, byBin, PAD, bandPower / binPower, nearBin.data, PAD, width);
    }
    double[] nearTime = new TimeKernel(TIME_SD / BLOCK).weights(byTime);
    ELEMENTARY.log(nearTime, 0, nearTime.length);
    FrequencyKernel.widen(errors, 0, LOCAL_LEVEL);
    new TimeKernel(LOCAL_SD / BLOCK).smooth(errors, logWeights);
    ELEMENTARY.log(logWeights.data, PAD, errors.rows * width);
    for (int b = 0; b < errors.rows; b++) {
      double shortfall = Math.max(0, ENOUGH / fewest[b] - 1);
      double ofTime = headStart - timePower * nearTime[b] - TOO_FEW_PENALTY * shortfall;
      KERNELS.update(
          logWeights.data, logWeights.at(b), -LOCAL_POWER, byBin, PAD, -binPower, ofTime, width);
    }
    return logWeights;
  }
}
