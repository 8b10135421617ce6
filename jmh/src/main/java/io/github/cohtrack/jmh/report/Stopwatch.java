package io.github.cohtrack.jmh.report;

/** Times warm work within this JVM, where a JMH fork for each figure would take too long. */
public final class Stopwatch {
  private Stopwatch() {}

  /**
   * Returns the mean time of a run. The clock is read ever more rarely, so that it costs nothing.
   */
  public static double meanMicros(Runnable work, long atLeastNanos) {
    long start = System.nanoTime();
    long elapsed = 0;
    int runs = 0;
    while (elapsed < atLeastNanos) {
      for (int until = 2 * runs + 1; runs < until; runs++) {
        work.run();
      }
      elapsed = System.nanoTime() - start;
    }
    return elapsed / 1e3 / runs;
  }
}
