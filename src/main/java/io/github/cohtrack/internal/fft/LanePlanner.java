package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.fft.kernel.FftKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.List;

/**
 * Chooses algorithms from the length, the batch and the vector width alone, so that every run does
 * the same arithmetic. The measurements behind the rule are in perf-reports/fft.md.
 */
final class LanePlanner {
  private static final FftKernels WIDE = Kernels.of(FftKernels.class);
  private static final FftKernels SCALAR = Kernels.scalar(FftKernels.class);

  /** From this length on, a lone transform gains more from the lanes than its copies cost. */
  private static final int FOUR_STEP_FROM = WIDE.width() > 2 ? 512 : 8192;

  /** Up to this rough part, JTransforms' pass for any factor beats a chirp on a lone transform. */
  private static final int SMALL_ROUGH_PART = 13;

  private LanePlanner() {}

  static FftPlan plan(int length, int batch) {
    return PlanCache.SHARED.get(List.of("lanes", length, batch), () -> newPlan(length, batch));
  }

  private static BatchPlan newPlan(int length, int batch) {
    PlanChecks.sizes(length, batch);
    int width = WIDE.width();
    if (width == 1 || batch < width) {
      return new BatchPlan(batch, lone(length));
    }
    Transform group = group(length);
    return new BatchPlan(batch, group, batch % width == 0 ? group : lone(length));
  }

  /** As many transforms as a vector has lanes. */
  private static Transform group(int length) {
    return Radices.smooth(length)
        ? new MixedRadix(WIDE, length)
        : new Bluestein(WIDE, length, group(Bluestein.paddedLength(length)));
  }

  /** One transform, with none beside it to fill the lanes. */
  private static Transform lone(int length) {
    if (!Radices.smooth(length)) {
      return Radices.roughPart(length) <= SMALL_ROUGH_PART
          ? JTransformsCall.of(length)
          : new Bluestein(SCALAR, length, lone(Bluestein.paddedLength(length)));
    }
    return length >= FOUR_STEP_FROM && WIDE.width() > 1 && FourStep.STRIP % WIDE.width() == 0
        ? new FourStep(WIDE, length, LanePlanner::group)
        : new MixedRadix(SCALAR, length);
  }
}
