package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;

/**
 * Our own FFT, with one transform in each SIMD lane. It takes lengths made of 2, 3 and 5, and hands
 * all others to another back end.
 */
final class VectorBackend implements FftBackend {
  private final FftBackend otherLengths;

  VectorBackend(FftBackend otherLengths) {
    this.otherLengths = otherLengths;
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public FftPlan plan(int length, int batch) {
    return length > 0 && Radices.smooth(length)
        ? LanePlanner.plan(length, batch)
        : otherLengths.plan(length, batch);
  }
}
