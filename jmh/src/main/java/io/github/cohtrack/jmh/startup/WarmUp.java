package io.github.cohtrack.jmh.startup;

import io.github.cohtrack.Engine;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;

/** Prints the microseconds that each of a fresh JVM's first z-tracker calls takes. */
final class WarmUp {
  static final int CALLS = 300;

  private WarmUp() {}

  public static void main(String[] args) {
    CoupledPair pair = Scenarios.slowTriangle(1);
    ZTracker tracker = ZTracker.ofSegmentLength(128);
    Engine engine = Engine.standard().withThreads(1);
    for (int call = 0; call < CALLS; call++) {
      long start = System.nanoTime();
      double cell = tracker.track(pair.x(), pair.y(), engine).coherence().get(0, 0);
      System.out.println((System.nanoTime() - start) / 1e3);
      if (!(cell >= 0 && cell <= 1)) {
        throw new AssertionError("The coherence is " + cell);
      }
    }
  }
}
