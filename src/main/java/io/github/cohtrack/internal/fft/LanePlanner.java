package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.fft.kernel.FftKernels;
import io.github.cohtrack.internal.fft.kernel.SingleFftKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.List;

/**
 * Chooses algorithms from the length, the batch and the vector width alone, so that every run does
 * the same arithmetic. The measurements behind the rule are in perf-reports/fft.md.
 */
final class LanePlanner {
  private static final FftKernels WIDEST = Kernels.of(FftKernels.class);
  private static final FftKernels SCALAR = new SingleFftKernels();

  /**
   * From this length on, a single transform gains more from SIMD than {@link FourStep} spends on
   * copying.
   */
  private static final int FOUR_STEP_FROM = WIDEST.width() > 2 ? 512 : 8192;

  /**
   * Up to this {@link Radices#roughPart}, JTransforms does a single transform faster than {@link
   * Bluestein} does.
   */
  private static final int SMALL_ROUGH_PART = 13;

  private LanePlanner() {}

  static FftPlan plan(int length, int batch) {
    return PlanCache.SHARED.get(List.of("lanes", length, batch), () -> newPlan(length, batch));
  }

  private static BatchPlan newPlan(int length, int batch) {
    PlanChecks.sizes(length, batch);
    int width = WIDEST.width();
    if (width == 1 || batch < width) {
      return new BatchPlan(batch, single(length));
    }
    Transform group = group(length);
    return new BatchPlan(batch, group, batch % width == 0 ? group : single(length));
  }

  /** Returns the algorithm for a group of as many transforms as a vector has lanes. */
  private static Transform group(int length) {
    return Radices.smooth(length)
        ? new MixedRadix(WIDEST, length)
        : new Bluestein(WIDEST, length, group(Bluestein.paddedLength(length)));
  }

  /** Returns the algorithm for a single transform, which has no neighbours to fill the lanes. */
  private static Transform single(int length) {
    if (!Radices.smooth(length)) {
      return Radices.roughPart(length) <= SMALL_ROUGH_PART
          ? JTransformsCall.of(length)
          : new Bluestein(SCALAR, length, single(Bluestein.paddedLength(length)));
    }
    return length >= FOUR_STEP_FROM && WIDEST.width() > 1 && FourStep.STRIP % WIDEST.width() == 0
        ? new FourStep(WIDEST, length, LanePlanner::group)
        : new MixedRadix(SCALAR, length);
  }
}
