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
    List<Object> key = List.of(name(), length, batch, JTransformsCall.threadsFrom());
    BatchPlan known = PlanCache.SHARED.find(key);
    if (known != null) {
      return known;
    }
    PlanChecks.sizes(length, batch);
    return PlanCache.SHARED.keep(key, new BatchPlan(batch, JTransformsCall.of(length)));
  }
}
