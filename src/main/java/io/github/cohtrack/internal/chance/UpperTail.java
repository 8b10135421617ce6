package io.github.cohtrack.internal.chance;

import java.util.Arrays;

/**
 * Finds the value that 5% of many exceed, while keeping only the largest. The order in which they
 * are added does not matter. Not thread-safe.
 */
public final class UpperTail {
  public static final double SHARE = 0.05;

  /** The level is one of this many largest values. */
  private final int needed;

  /** Candidates in no order. When it fills up, the smaller half is dropped. */
  private final double[] kept;

  private int size;

  /**
   * At least {@link #needed} of the candidates reach this, so a value that does not exceed it
   * cannot matter.
   */
  private double floor = Double.NEGATIVE_INFINITY;

  private long count;

  /** Makes room for up to {@code most} values. */
  public UpperTail(long most) {
    needed = (int) (SHARE * most) + 1;
    kept = new double[2 * needed];
    Arrays.fill(kept, 0, needed, Double.NEGATIVE_INFINITY);
    size = needed;
  }

  /** Counts a value, unless it is NaN. */
  public void add(double value) {
    count++;
    if (!(value <= floor)) {
      consider(value);
    }
  }

  /** Adds every {@code step}-th value from {@code from} up to {@code to}. */
  public void addAll(double[] values, int from, int to, int step) {
    count += (to - from + step - 1) / step;
    double least = floor;
    for (int i = from; i < to; i += step) {
      if (!(values[i] <= least)) {
        consider(values[i]);
        least = floor;
      }
    }
  }

  /** Returns the value that 5% exceed, or NaN if fewer than 19 values were added. */
  public double level() {
    // A new value exceeds the k-th largest of n in k of n + 1 cases.
    int rank = (int) Math.min(needed, SHARE * (count + 1) + 1e-9);
    return rank == 0 ? Double.NaN : moveLargestFirst(rank);
  }

  private void consider(double value) {
    if (Double.isNaN(value)) {
      count--;
      return;
    }
    kept[size++] = value;
    if (size == kept.length) {
      floor = moveLargestFirst(needed);
      size = needed;
    }
  }

  /**
   * Moves this many of the largest candidates to the front by quickselect, and returns the least of
   * them.
   */
  private double moveLargestFirst(int rank) {
    int from = 0;
    int to = size;
    while (true) {
      double a = kept[from];
      double b = kept[(from + to) >>> 1];
      double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), kept[to - 1]));
      int above = moveFirstIfAbove(pivot, from, to);
      if (above >= rank) {
        to = above;
        continue;
      }
      // Splitting off the pivot's equals makes progress, however many ties there are.
      from =
          pivot == Double.NEGATIVE_INFINITY
              ? to
              : moveFirstIfAbove(Math.nextDown(pivot), above, to);
      if (from >= rank) {
        return pivot;
      }
    }
  }

  /** Partitions a range, and returns where the values that do not exceed the limit begin. */
  private int moveFirstIfAbove(double limit, int from, int to) {
    double[] values = kept;
    int end = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[end];
      values[end] = value;
      // Always swapping leaves the CPU no branch to guess.
      end += value > limit ? 1 : 0;
    }
    return end;
  }
}
