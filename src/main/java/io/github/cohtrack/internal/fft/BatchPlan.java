package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * Transforms a batch in two parts. {@code group} takes as many whole groups of its lanes as fit,
 * and {@code rest} takes the transforms that are left over.
 */
final class BatchPlan implements FftPlan {
  private final int batch;
  private final Transform group;
  private final Transform rest;
  private final int scratchLength;

  BatchPlan(int batch, Transform group) {
    this(batch, group, group);
  }

  BatchPlan(int batch, Transform group, Transform rest) {
    this.batch = batch;
    this.group = group;
    this.rest = rest;
    scratchLength =
        PlanChecks.checkedWorkSpace(
            Kernels.PAD + Math.max(group.scratchLength(), rest.scratchLength()));
  }

  @Override
  public int length() {
    return group.length;
  }

  @Override
  public int batch() {
    return batch;
  }

  @Override
  public int scratchLength() {
    return scratchLength;
  }

  long tableLength() {
    return group.tableLength() + (batch % group.lanes == 0 ? 0 : rest.tableLength());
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
    if (group.length == 1) {
      return;
    }
    int t = 0;
    for (; t + group.lanes <= batch; t += group.lanes) {
      group.apply(data, re + t, im + t, 2 * batch, scratch, Kernels.PAD);
    }
    for (; t < batch; t += rest.lanes) {
      rest.apply(data, re + t, im + t, 2 * batch, scratch, Kernels.PAD);
    }
  }
}
