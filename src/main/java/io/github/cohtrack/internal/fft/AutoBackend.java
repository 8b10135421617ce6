package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;

/**
 * The default: the vector back end for its own lengths, and for others whichever of a chirp
 * convolution and JTransforms measured faster. What else is installed plays no part.
 */
final class AutoBackend implements FftBackend {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public FftPlan plan(int length, int batch) {
    return LanePlanner.plan(length, batch);
  }
}
