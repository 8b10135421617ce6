package io.github.cohtrack.internal.autotrack;

import io.github.cohtrack.internal.autotrack.Bank.Family;
import java.util.List;

/**
 * The constants of the cross-validated tracker that were chosen by a search on simulations. The
 * library always runs with {@link #STANDARD}; the search in the tools module tries others.
 *
 * <p>An "sd" is the width of a {@link TimeKernel} in segments, and a "level" is that of a {@link
 * FrequencyKernel}. A "chance" is how many times its own noise variance a squared effect must be
 * before it is believed.
 *
 * @param taperEdge the share of a segment that each edge of the taper takes
 * @param gainChance the threshold for a change in a segment's gain
 * @param colourLevel the smoothing over frequency of the local power
 * @param colourSd the smoothing over time of the local power
 * @param delayLevel the smoothing over frequency of the phase's slope
 * @param delayChance the threshold for taking that slope out
 * @param driftLevel the smoothing over frequency of the phase's drift
 * @param driftSd the smoothing over time of that drift
 * @param driftChance the threshold for taking the drift out
 * @param phaseLevel the smoothing over frequency that gives phase-free kernels their local phase
 * @param phaseSd the smoothing over time that does so
 * @param shrinkage a prediction is shrunk as if this many unrelated values had been seen too
 * @param errorFloor the least error of a prediction, as a share of the power, which bounds its log
 * @param binPowerPerSegment how the exponent of a bin's total error grows with the usable segments
 * @param mostBinPower the limit of that exponent
 * @param timePowerPerRootBin the exponent of the error near a time, over the root of the bin count
 * @param timeSd the smoothing of the error near a time
 * @param localPower the exponent of the error near a cell
 * @param localLevel the smoothing over frequency of that error
 * @param localSd the smoothing over time of that error
 * @param durationPrior a kernel's prior weight grows as its duration to this power
 * @param widthPrior it also grows as the kernel's width in bins to this power
 * @param smallKernelBonus this, over the values that a plain kernel pools, adds to its log prior
 * @param phaseFreeBonus this adds to the log prior of a phase-free kernel
 * @param phaseFreePenalty this, over the values that such a kernel pools, is taken off again
 * @param plain the kernels that average the cross-spectrum itself, in order of level
 * @param phaseFree the kernels that average it after its local phase is taken out
 */
public record Tuning(
    double taperEdge,
    double gainChance,
    int colourLevel,
    double colourSd,
    int delayLevel,
    double delayChance,
    int driftLevel,
    double driftSd,
    double driftChance,
    int phaseLevel,
    double phaseSd,
    double shrinkage,
    double errorFloor,
    double binPowerPerSegment,
    double mostBinPower,
    double timePowerPerRootBin,
    double timeSd,
    double localPower,
    int localLevel,
    double localSd,
    double durationPrior,
    double widthPrior,
    double smallKernelBonus,
    double phaseFreeBonus,
    double phaseFreePenalty,
    List<Family> plain,
    List<Family> phaseFree) {

  public static final Tuning STANDARD =
      new Tuning(
          /* taperEdge= */ 0.15,
          /* gainChance= */ 6,
          /* colourLevel= */ 2,
          /* colourSd= */ 12,
          /* delayLevel= */ 2,
          /* delayChance= */ 2,
          /* driftLevel= */ 3,
          /* driftSd= */ 40,
          /* driftChance= */ 3,
          /* phaseLevel= */ 3,
          /* phaseSd= */ 1.5,
          /* shrinkage= */ 3,
          /* errorFloor= */ 0.025,
          /* binPowerPerSegment= */ 2.0 / 3,
          /* mostBinPower= */ 400,
          /* timePowerPerRootBin= */ 6.3,
          /* timeSd= */ 2.5,
          /* localPower= */ 30,
          /* localLevel= */ 2,
          /* localSd= */ 12,
          /* durationPrior= */ 1.1,
          /* widthPrior= */ 1.6,
          /* smallKernelBonus= */ 130,
          /* phaseFreeBonus= */ 2,
          /* phaseFreePenalty= */ 60,
          Bank.PLAIN,
          Bank.PHASE_FREE);
}
