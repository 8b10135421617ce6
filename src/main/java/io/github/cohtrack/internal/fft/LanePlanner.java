package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.kernel.FftKernels;
import io.github.cohtrack.internal.kernel.Kernels;
import java.util.List;

/** Builds plans on our own kernels, and decides how a batch is to fill the lanes. */
final class LanePlanner {
  private static final FftKernels WIDE = Kernels.of(FftKernels.class);
  private static final FftKernels SCALAR = Kernels.scalar(FftKernels.class);

  /** From this length on, a lone transform gains more from the lanes than its copies cost. */
  private static final int FOUR_STEP_FROM = Integer.getInteger("four", 512);

  /** From this many transforms on, a group with idle lanes beats taking them one by one. */
  private static final int PARTLY_FILLED_FROM = Integer.getInteger("part", 3);

  private LanePlanner() {}

  /** A plan for any length from 2 up. */
  static FftPlan plan(int length, int batch) {
    return PlanCache.SHARED.get(List.of("lanes", length, batch), () -> newPlan(length, batch));
  }

  private static BatchPlan newPlan(int length, int batch) {
    PlanChecks.sizes(length, batch);
    int left = batch % WIDE.width();
    boolean oneByOne = left < PARTLY_FILLED_FROM;
    if (left == batch && oneByOne) {
      return new BatchPlan(batch, lone(length));
    }
    Transform group = group(length);
    if (left == 0) {
      return new BatchPlan(batch, group);
    }
    return new BatchPlan(batch, group, oneByOne ? lone(length) : new PartlyFilled(group, left));
  }

  private static Transform group(int length) {
    return Radices.smooth(length)
        ? new MixedRadix(WIDE, length)
        : new Bluestein(WIDE, length, group(Bluestein.paddedLength(length)));
  }

  private static Transform lone(int length) {
    if (!Radices.smooth(length)) {
      return new Bluestein(SCALAR, length, lone(Bluestein.paddedLength(length)));
    }
    return length >= FOUR_STEP_FROM && FourStep.STRIP % WIDE.width() == 0
        ? new FourStep(WIDE, length, LanePlanner::group)
        : new MixedRadix(SCALAR, length);
  }
}
