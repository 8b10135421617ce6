package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;

/** Shares the rows of a map among threads, in runs that do not depend on the number of threads. */
record RowTasks(int rows, int bins) {
  /** A run of this many cells hides the cost of handing it out, and still stays in cache. */
  private static final int CELLS = 16_384;

  /** Works on the rows from {@code first} up to {@code end}, which are those of one task. */
  interface Work {
    void on(int task, int first, int end);
  }

  int count() {
    return (rows - 1) / rowsInTask() + 1;
  }

  void run(Engine engine, Work work) {
    int step = rowsInTask();
    Parallel.run(
        engine,
        count(),
        () -> task -> work.on(task, task * step, Math.min(rows, (task + 1) * step)));
  }

  private int rowsInTask() {
    return Math.max(1, CELLS / bins);
  }
}
