package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.CellMap.BLOCK;
import static io.github.cohtrack.internal.autotrack.CellMap.ELEMENTARY;
import static io.github.cohtrack.internal.autotrack.CellMap.KERNELS;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.autotrack.kernel.AutotrackKernels;
import io.github.cohtrack.internal.simd.Kernels;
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
final class KernelScorer {

  /** The exponent of the fourth sum is at most this many times the number of usable segments. */
  private static final double BAND_POWER_PER_SEGMENT = 6;

  private static final int BAND_LEVEL = 1;

  /** A coherence from fewer independent values than this says next to nothing. */
  private static final double ENOUGH = 3;

  /** A kernel with half of {@link #ENOUGH} values loses this much log weight. */
  private static final double TOO_FEW_PENALTY = 100;

  /** Where a stage adds up one kernel's errors. */
  final CellMap errors;

  private final Tuning tuning;
  private final CellMap logWeights;
  private final double binPower;
  private final double bandPower;
  private final double timePower;

  /** Makes a scorer for one tile, which uses the fourth sum only if {@code corrected}. */
  KernelScorer(int blocks, int bins, double usableSegments, boolean corrected, Tuning tuning) {
    this.tuning = tuning;
    errors = new CellMap(blocks, 1, bins);
    logWeights = new CellMap(blocks, 1, bins);
    binPower = Math.min(tuning.mostBinPower(), tuning.binPowerPerSegment() * usableSegments);
    bandPower =
        corrected
            ? Math.min(tuning.mostBinPower() - binPower, BAND_POWER_PER_SEGMENT * usableSegments)
            : 0;
    timePower = tuning.timePowerPerRootBin() * Math.sqrt(bins);
  }

  /** Starts a kernel's errors just above zero, so that their logs are finite inside any gap. */
  void start() {
    Arrays.fill(errors.data, AutotrackKernels.NO_POWER);
  }

  /**
   * Returns the log weight of a kernel of {@code segments} by {@code bins} before any error is
   * counted. Broad kernels are preferred unless the errors say otherwise. The smallest get a bonus,
   * since they lose most by leaving a segment out. It is smaller in a short record, whose errors
   * count for less.
   */
  double logPrior(double segments, double bins, boolean phaseFree) {
    double values = segments * bins;
    double forSize =
        tuning.durationPrior() * Math.log(segments) + tuning.widthPrior() * Math.log(bins);
    double allowance = tuning.smallKernelBonus() * Math.sqrt(binPower / tuning.mostBinPower());
    return forSize
        + (phaseFree
            ? tuning.phaseFreeBonus() - tuning.phaseFreePenalty() / values
            : allowance / values);
  }

  /**
   * Turns {@link #errors} into log weights, and overwrites them in doing so. The result is valid
   * until the next call. *
   *
   * @param fewest for each block, how many independent values the kernel has there
   */
  CellMap logWeights(double logPrior, double[] fewest) {
    int width = errors.width;
    double[] byBin = Kernels.padded(width);
    double[] byTime = new double[errors.rows];
    for (int b = 0; b < errors.rows; b++) {
      KERNELS.mix(byBin, PAD, 1, byBin, PAD, 1, errors.data, errors.at(b), width);
      byTime[b] = CellMap.ROWS.sum(errors.data, errors.at(b), errors.bins);
    }
    CellMap nearBin = new CellMap(1, 1, errors.bins, byBin.clone());
    ELEMENTARY.log(byBin, PAD, width);
    if (bandPower > 0) {
      FrequencyKernel.widen(nearBin, 0, BAND_LEVEL);
      ELEMENTARY.log(nearBin.data, PAD, width);
      KERNELS.mix(byBin, PAD, 1, byBin, PAD, bandPower / binPower, nearBin.data, PAD, width);
    }
    double[] nearTime = new TimeKernel(tuning.timeSd() / BLOCK).weights(byTime);
    ELEMENTARY.log(nearTime, 0, nearTime.length);
    FrequencyKernel.widen(errors, 0, tuning.localLevel());
    new TimeKernel(tuning.localSd() / BLOCK).smooth(errors, logWeights);
    ELEMENTARY.log(logWeights.data, PAD, errors.rows * width);
    for (int b = 0; b < errors.rows; b++) {
      double shortfall = Math.max(0, ENOUGH / fewest[b] - 1);
      double ofTime = logPrior - timePower * nearTime[b] - TOO_FEW_PENALTY * shortfall;
      KERNELS.update(
          logWeights.data,
          logWeights.at(b),
          -tuning.localPower(),
          byBin,
          PAD,
          -binPower,
          ofTime,
          width);
    }
    return logWeights;
  }
}
