package io.github.cohtrack.internal.chance;

import java.util.Arrays;

/**
 * Finds the value that 5% of many exceed, while keeping only the largest. The order in which they
 * are added does not matter. Not thread-safe.
 */
public final class UpperTail {
  public static final double SHARE = 0.05;

  /** A binary heap with its least value first. */
  private final double[] heap;

  private long count;

  /** Makes room for up to {@code most} calls of {@link #add}. */
  public UpperTail(long most) {
    heap = new double[(int) (SHARE * most) + 1];
    Arrays.fill(heap, Double.NEGATIVE_INFINITY);
  }

  /** Counts a value, unless it is NaN. */
  public void add(double value) {
    count += Double.isNaN(value) ? 0 : 1;
    if (value > heap[0]) {
      int parent = 0;
      for (int child = 1; child < heap.length; parent = child, child = 2 * child + 1) {
        child += child + 1 < heap.length && heap[child + 1] < heap[child] ? 1 : 0;
        if (heap[child] >= value) {
          break;
        }
        heap[parent] = heap[child];
      }
      heap[parent] = value;
    }
  }

  /** Returns the value that 5% exceed, or NaN if fewer than 19 values were added. */
  public double level() {
    // A new value exceeds the k-th largest of n in k of n + 1 cases.
    int rank = (int) Math.min(heap.length, SHARE * (count + 1) + 1e-9);
    double[] sorted = heap.clone();
    Arrays.sort(sorted);
    return rank == 0 ? Double.NaN : sorted[sorted.length - rank];
  }
}
