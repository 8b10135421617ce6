package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;

/**
 * The default back end. It equals the vector one for lengths made of 2, 3 and 5. For other lengths,
 * {@link LanePlanner} chooses between Bluestein's method and JTransforms by a fixed rule.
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
