package io.github.cohtrack.internal.segment;

import io.github.cohtrack.Engine;

/**
 * Keeps the first small analyses of a JVM on one thread. Until the JIT has finished, code counts
 * its own steps, and threads that share those counters are slower together than one is alone.
 */
public final class ColdStart {
  /** The JIT needs about as long as it takes to analyse this many samples. */
  private static final long SAMPLES = 1_000_000;

  private static long analysed;

  private ColdStart() {}

  /** Returns the engine on which to analyse these segments, and counts them. */
  public static synchronized Engine engineFor(Segments segments, Engine engine) {
    analysed += (long) segments.count() * segments.length();
    return analysed < SAMPLES ? engine.withThreads(1) : engine;
  }
}
