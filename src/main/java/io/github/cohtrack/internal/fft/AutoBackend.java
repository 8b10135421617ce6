package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;

/** The default. */
final class AutoBackend implements FftBackend {
  private final FftBackend vector;

  AutoBackend(FftBackend vector) {
    this.vector = vector;
  }

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public FftPlan plan(int length, int batch) {
    return length > 1 ? LanePlanner.plan(length, batch) : vector.plan(length, batch);
  }
}
