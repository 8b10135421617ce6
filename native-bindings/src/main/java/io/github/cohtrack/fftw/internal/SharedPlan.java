package io.github.cohtrack.fftw.internal;

import io.github.cohtrack.fftw.internal.NativePlan.Buffers;
import java.util.ArrayDeque;
import java.util.Deque;

/** Lends a native plan and buffers to many threads, and frees them once none is using them. */
final class SharedPlan {
  private final NativePlan plan;
  private final Deque<Buffers> idle = new ArrayDeque<>();

  /** Counts the running transforms, plus one for the cache until it retires the plan. */
  private int users = 1;

  private boolean retired;

  SharedPlan(NativePlan plan) {
    this.plan = plan;
  }

  /** Transforms in place, or returns false with the data untouched if the plan is retired. */
  boolean tryTransform(double[] data, int offset, boolean inverse) {
    Buffers buffers;
    synchronized (this) {
      if (retired) {
        return false;
      }
      users++;
      // Last in, first out: those buffers are the likeliest to be in this core's cache.
      buffers = idle.pollLast();
    }
    try {
      if (buffers == null) {
        buffers = plan.allocate();
      }
      buffers.write(data, offset, inverse);
      buffers.execute();
      buffers.read(data, offset, inverse);
      return true;
    } finally {
      boolean last;
      synchronized (this) {
        if (buffers != null) {
          idle.addLast(buffers);
        }
        last = --users == 0;
      }
      if (last) {
        free();
      }
    }
  }

  /** Refuses new transforms, and frees the plan when the running ones end. Call it only once. */
  void retire() {
    boolean last;
    synchronized (this) {
      retired = true;
      last = --users == 0;
    }
    if (last) {
      free();
    }
  }

  /** Runs outside the monitor, as it may have to wait for FFTW's planner. */
  private void free() {
    idle.forEach(Buffers::close);
    idle.clear();
    plan.close();
  }
}
