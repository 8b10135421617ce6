package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.kernel.Kernels;

/** A batch: as many groups of {@code wide} as fit, and {@code rest} for the lanes left over. */
record BatchPlan(int batch, Transform wide, Transform rest) implements FftPlan {
  @Override
  public int length() {
    return wide.length();
  }

  @Override
  public int scratchLength() {
    return Kernels.PAD + Math.max(wide.scratchLength(), rest.scratchLength());
  }

  @Override
  public void forward(double[] data, int offset, double[] scratch) {
    PlanChecks.arrays(this, data, offset, scratch);
    transform(data, offset, offset + batch, scratch);
  }

  @Override
  public void inverse(double[] data, int offset, double[] scratch) {
    PlanChecks.arrays(this, data, offset, scratch);
    transform(data, offset + batch, offset, scratch);
  }

  private void transform(double[] data, int re, int im, double[] scratch) {
    int t = 0;
    for (; t + wide.lanes() <= batch; t += wide.lanes()) {
      wide.apply(data, re + t, im + t, 2 * batch, scratch, Kernels.PAD);
    }
    for (; t < batch; t += rest.lanes()) {
      rest.apply(data, re + t, im + t, 2 * batch, scratch, Kernels.PAD);
    }
  }
}
