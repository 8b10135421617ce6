package io.github.cohtrack.internal.fft;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.internal.fft.kernel.SingleFftKernels;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCacheTest {
  @Test
  void dropsThePlanThatWasUsedLongestAgo() {
    PlanCache cache = new PlanCache(2, Long.MAX_VALUE);
    BatchPlan first = plan(cache, 8);
    BatchPlan second = plan(cache, 16);
    assertThat(plan(cache, 8)).isSameAs(first);
    plan(cache, 32);
    assertThat(plan(cache, 8)).isSameAs(first);
    assertThat(plan(cache, 16)).isNotSameAs(second);
  }

  @Test
  void boundsTheSizeOfTheTables() {
    PlanCache cache = new PlanCache(100, 1000);
    BatchPlan first = plan(cache, 256);
    BatchPlan second = plan(cache, 300);
    assertThat(plan(cache, 300)).isSameAs(second);
    assertThat(plan(cache, 256)).isNotSameAs(first);
  }

  @Test
  void aPlanTooLargeToKeepEvictsNothing() {
    PlanCache cache = new PlanCache(100, 1000);
    BatchPlan small = plan(cache, 64);
    assertThat(plan(cache, 1024)).isNotSameAs(plan(cache, 1024));
    assertThat(plan(cache, 64)).isSameAs(small);
  }

  private static BatchPlan plan(PlanCache cache, int length) {
    List<Object> key = List.of(length);
    BatchPlan known = cache.find(key);
    return known != null
        ? known
        : cache.keep(key, new BatchPlan(1, new MixedRadix(new SingleFftKernels(), length)));
  }
}
