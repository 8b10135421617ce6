package io.github.cohtrack.internal.fft;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the plans that were used last, up to a limit on their number and on their tables' size.
 * Callers make a missing plan themselves, outside the lock, so that it holds up nobody else.
 */
final class PlanCache {
  /** The cache of all built-in back ends. It holds at most 256 plans and 32 MB of tables. */
  static final PlanCache SHARED = new PlanCache(256, 4 << 20);

  private final int maxPlans;
  private final long maxDoubles;
  private final Map<List<Object>, BatchPlan> plans = new LinkedHashMap<>(16, 0.75f, true);
  private long doubles;

  PlanCache(int maxPlans, long maxDoubles) {
    this.maxPlans = maxPlans;
    this.maxDoubles = maxDoubles;
  }

  /**
   * Returns the plan with this key, or null.
   *
   * @param key everything that the plan depends on
   */
  synchronized @Nullable BatchPlan find(List<Object> key) {
    return plans.get(key);
  }

  /** Keeps a new plan if it fits, and returns it. */
  synchronized BatchPlan keep(List<Object> key, BatchPlan plan) {
    if (plan.tableLength() <= maxDoubles && plans.putIfAbsent(key, plan) == null) {
      doubles += plan.tableLength();
      while (plans.size() > maxPlans || doubles > maxDoubles) {
        dropOldest();
      }
    }
    return plan;
  }

  private void dropOldest() {
    Iterator<BatchPlan> oldestFirst = plans.values().iterator();
    doubles -= oldestFirst.next().tableLength();
    oldestFirst.remove();
  }
}
