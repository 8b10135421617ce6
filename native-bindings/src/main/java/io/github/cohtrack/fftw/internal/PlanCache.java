package io.github.cohtrack.fftw.internal;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.fft.PlanChecks;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Owns the native plans of one back end, and frees the least recently requested ones when it is
 * full.
 *
 * <p>An {@link FftPlan} cannot be closed, so callers get handles, which plan again if their native
 * plan has gone. That bounds native memory without waiting for the garbage collector.
 */
public final class PlanCache implements AutoCloseable {
  /** Makes a native plan. */
  public interface Planner {
    NativePlan plan(int length, int batch);
  }

  private record Shape(int length, int batch) {
    long points() {
      return (long) length * batch;
    }
  }

  private final Planner planner;
  private final int mostPlans;
  private final long mostPoints;

  /**
   * Planning can take seconds, so it has its own lock, and other threads can get existing plans
   * meanwhile.
   */
  private final Object planning = new Object();

  private final Map<Shape, SharedPlan> plans = new LinkedHashMap<>(16, 0.75f, true);
  private long points;
  private boolean closed;

  /** The newest plan is kept even if it alone has more than {@code mostPoints}. */
  public PlanCache(Planner planner, int mostPlans, long mostPoints) {
    this.planner = planner;
    this.mostPlans = mostPlans;
    this.mostPoints = mostPoints;
  }

  public FftPlan plan(int length, int batch) {
    PlanChecks.sizes(length, batch);
    Shape shape = new Shape(length, batch);
    return new Handle(shape, obtain(shape));
  }

  public synchronized void requireOpen() {
    if (closed) {
      throw new IllegalStateException(
          "This FFTW back end is closed. Keep it open while its plans are in use, or open"
              + " another.");
    }
  }

  @Override
  public void close() {
    List<SharedPlan> all;
    synchronized (planning) {
      synchronized (this) {
        closed = true;
        all = List.copyOf(plans.values());
        plans.clear();
      }
      all.forEach(SharedPlan::retire);
    }
  }

  private SharedPlan obtain(Shape shape) {
    SharedPlan plan = cached(shape);
    if (plan != null) {
      return plan;
    }
    synchronized (planning) {
      plan = cached(shape);
      if (plan == null) {
        plan = new SharedPlan(planner.plan(shape.length(), shape.batch()));
        add(shape, plan).forEach(SharedPlan::retire);
      }
      return plan;
    }
  }

  private synchronized @Nullable SharedPlan cached(Shape shape) {
    requireOpen();
    return plans.get(shape);
  }

  /** Adds a plan, and returns those that were evicted to make room for it. */
  private synchronized List<SharedPlan> add(Shape shape, SharedPlan plan) {
    plans.put(shape, plan);
    points += shape.points();
    List<SharedPlan> evicted = new ArrayList<>();
    Iterator<Map.Entry<Shape, SharedPlan>> oldestFirst = plans.entrySet().iterator();
    while (plans.size() > 1 && (plans.size() > mostPlans || points > mostPoints)) {
      Map.Entry<Shape, SharedPlan> oldest = oldestFirst.next();
      points -= oldest.getKey().points();
      evicted.add(oldest.getValue());
      oldestFirst.remove();
    }
    return evicted;
  }

  private final class Handle implements FftPlan {
    private final Shape shape;
    private volatile SharedPlan current;

    Handle(Shape shape, SharedPlan current) {
      this.shape = shape;
      this.current = current;
    }

    @Override
    public int length() {
      return shape.length();
    }

    @Override
    public int batch() {
      return shape.batch();
    }

    @Override
    public int scratchLength() {
      return 0;
    }

    @Override
    public void forward(double[] data, int offset, double[] scratch) {
      transform(data, offset, scratch, false);
    }

    @Override
    public void inverse(double[] data, int offset, double[] scratch) {
      transform(data, offset, scratch, true);
    }

    private void transform(double[] data, int offset, double[] scratch, boolean inverse) {
      PlanChecks.arrays(this, data, offset, scratch);
      while (!current.tryTransform(data, offset, inverse)) {
        current = obtain(shape);
      }
    }
  }
}
