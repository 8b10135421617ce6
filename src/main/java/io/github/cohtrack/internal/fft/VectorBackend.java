package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.kernel.FftKernels;
import io.github.cohtrack.internal.kernel.Kernels;

/** Our own FFT, with one transform a SIMD lane. */
final class VectorBackend implements FftBackend {
  private static final FftKernels WIDE = Kernels.of(FftKernels.class);
  private static final FftKernels NARROW = Kernels.scalar(FftKernels.class);

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public FftPlan plan(int length, int batch) {
    PlanChecks.sizes(length, batch);
    if (length == 1 || !Radices.smooth(length)) {
      return new JTransformsBackend().plan(length, batch);
    }
    Transform wide = new MixedRadix(batch < WIDE.width() ? NARROW : WIDE, length);
    return new BatchPlan(
        batch, wide, batch % wide.lanes() == 0 ? wide : new MixedRadix(NARROW, length));
  }
}
