package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import java.util.List;

/**
 * The back end on JTransforms, a pure Java library that does one transform of any length at a time.
 */
final class JTransformsBackend implements FftBackend {
  @Override
  public String name() {
    return "jtransforms";
  }

  @Override
  public FftPlan plan(int length, int batch) {
    return PlanCache.SHARED.get(
        List.of(name(), length, batch, JTransformsCall.threadsFrom()),
        () -> {
          PlanChecks.sizes(length, batch);
          return new BatchPlan(batch, JTransformsCall.of(length));
        });
  }
}
