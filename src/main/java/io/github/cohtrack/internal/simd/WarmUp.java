package io.github.cohtrack.internal.simd;

import java.util.concurrent.CancellationException;

/** Repeats a call until the kernels that it spends its time in run at full speed. */
public final class WarmUp {
  /** The JIT gets so long to show that it has nothing left to do for the call. */
  private static final long ROUND_NANOS = 300_000_000;

  /** A round is warm if uncompiled vector code took less than one part in this many. */
  private static final int SLOW_SHARE = 100;

  /** After the kernels, the JIT still has to compile their callers again. */
  private static final int WARM_ROUNDS = 3;

  private static final long LONGEST_NANOS = 30_000_000_000L;

  private WarmUp() {}

  /** Returns whether the call became warm within the time limit. */
  public static boolean repeat(Runnable call) {
    Handover.hurry();
    try {
      long start = System.nanoTime();
      int warmRounds = 0;
      while (warmRounds < WARM_ROUNDS && System.nanoTime() - start < LONGEST_NANOS) {
        warmRounds = roundIsWarm(call) ? warmRounds + 1 : 0;
      }
      return warmRounds == WARM_ROUNDS;
    } finally {
      Handover.stopHurrying();
    }
  }

  private static boolean roundIsWarm(Runnable call) {
    long start = System.nanoTime();
    long slowBefore = Handover.slowNanos();
    long elapsed;
    do {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The warm-up was interrupted.");
      }
      call.run();
      elapsed = System.nanoTime() - start;
    } while (elapsed < ROUND_NANOS);
    return (Handover.slowNanos() - slowBefore) * SLOW_SHARE < elapsed;
  }
}
