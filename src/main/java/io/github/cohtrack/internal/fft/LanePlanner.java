package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.fft.kernel.FftKernels;
import io.github.cohtrack.internal.fft.kernel.SingleFftKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.List;

/**
 * Chooses algorithms from the length, the batch and the vector width alone, so that every run does
 * the same arithmetic. The measurements behind the rule are in perf-reports/fft.md.
 *
 * <p>Every first call passes through here, so the usual route has no lambda and loads no class that
 * it does not use.
 */
final class LanePlanner {
  private static final FftKernels WIDEST = Kernels.of(FftKernels.class);

  private LanePlanner() {}

  static FftPlan plan(int length, int batch) {
    List<Object> key = List.of("lanes", length, batch);
    BatchPlan known = PlanCache.SHARED.find(key);
    return known != null ? known : PlanCache.SHARED.keep(key, newPlan(length, batch));
  }

  private static BatchPlan newPlan(int length, int batch) {
    PlanChecks.sizes(length, batch);
    if (batch < Kernels.LANES) {
      return new BatchPlan(batch, Alone.of(length));
    }
    Transform group = group(length);
    return new BatchPlan(batch, group, batch % Kernels.LANES == 0 ? group : Alone.of(length));
  }

  /** Returns the algorithm for a group of as many transforms as a vector has lanes. */
  private static Transform group(int length) {
    if (Radices.smooth(length)) {
      return new MixedRadix(WIDEST, length);
    }
    return Bluestein.of(WIDEST, length, group(Bluestein.paddedLength(length)));
  }

  /** Chooses the algorithm for a single transform, which has no neighbours to fill the lanes. */
  private static final class Alone {
    /**
     * From this length on, a single transform gains more from SIMD than {@link FourStep} spends on
     * copying.
     */
    private static final int FOUR_STEP_FROM = Kernels.LANES > 2 ? 512 : 8192;

    /**
     * Up to this {@link Radices#roughPart}, JTransforms does a single transform faster than {@link
     * Bluestein} does.
     */
    private static final int SMALL_ROUGH_PART = 13;

    static Transform of(int length) {
      if (!Radices.smooth(length)) {
        return Radices.roughPart(length) <= SMALL_ROUGH_PART
            ? JTransformsCall.of(length)
            : Bluestein.of(new SingleFftKernels(), length, of(Bluestein.paddedLength(length)));
      }
      if (LoneTransform.suits(length)) {
        return new LoneTransform(group(length / Kernels.LANES));
      }
      if (length >= FOUR_STEP_FROM) {
        int height = FourStep.height(length);
        return FourStep.of(WIDEST, group(height), group(length / height));
      }
      return new MixedRadix(new SingleFftKernels(), length);
    }
  }
}
