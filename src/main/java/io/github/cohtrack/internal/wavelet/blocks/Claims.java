package io.github.cohtrack.internal.wavelet.blocks;

import java.util.BitSet;

/**
 * Hands out numbered tasks so that each thread gets long runs of consecutive ones. A thread that
 * must start a new run starts in the middle of the longest that is left. Thread-safe.
 */
final class Claims {
  /** What a thread gives as its previous task when it has had none. */
  static final int NONE = -1;

  private final int count;
  private final BitSet taken = new BitSet();

  Claims(int count) {
    this.count = count;
  }

  /** The next task for a thread. Call it once for each task. */
  synchronized int after(int previous) {
    int next = previous + 1;
    int task = next < count && !taken.get(next) ? next : middleOfLongestRun();
    taken.set(task);
    return task;
  }

  private int middleOfLongestRun() {
    int longest = 0;
    int middle = 0;
    int from = taken.nextClearBit(0);
    while (from < count) {
      int next = taken.nextSetBit(from);
      int to = next < 0 ? count : next;
      if (to - from > longest) {
        longest = to - from;
        middle = from + longest / 2;
      }
      from = taken.nextClearBit(to);
    }
    return middle;
  }
}
