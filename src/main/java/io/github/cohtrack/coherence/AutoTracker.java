package io.github.cohtrack.coherence;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.autotrack.AutoRun;
import io.github.cohtrack.internal.segment.Segments;

/**
 * Tracks coherence and phase, and lets the data choose how much to smooth at each time and
 * frequency.
 *
 * <p>Each disjoint segment gives a spectral matrix at every Fourier frequency between 0 and
 * Nyquist. These are divided by their local power, freed of delay and phase drift, and smoothed
 * with a bank of kernels. A kernel's estimate is C - (1 - C)²/(n - 1), where C = |Sxy|²/(Sxx·Syy)
 * and n is the number of independent values that it pools. The estimates are blended by how well
 * each kernel predicts one signal from the other in segments that it has not seen. A segment that
 * is flat or has a missing sample gives NaN, and has no weight in its neighbours' estimates.
 *
 * <p>Every estimate uses later data too. Immutable and thread-safe. The method is this library's
 * own; docs/autotrack.md defines it.
 */
public final class AutoTracker {
  private final int segmentLength;

  private AutoTracker(int segmentLength) {
    this.segmentLength = segmentLength;
  }

  /**
   * A tracker with this finest resolution; there is nothing else to set.
   *
   * @param samples 16 or more, and several times any delay between the signals; frequencies are
   *     spaced by rate/samples
   */
  public static AutoTracker withSegmentLength(int samples) {
    return new AutoTracker(Segments.checkLength(samples));
  }

  /** Tracks on the standard engine. */
  public AutoTrackedCoherence track(Signal x, Signal y) {
    return track(x, y, Engine.standard());
  }

  /**
   * Tracks the coherence of two signals. Samples after the last whole segment are dropped.
   *
   * @throws io.github.cohtrack.InvalidInputException if the signals differ in rate or length, are
   *     shorter than a segment, or one is flat throughout
   */
  public AutoTrackedCoherence track(Signal x, Signal y, Engine engine) {
    Checks.pair(x, y);
    return new AutoTrackedCoherence(
        AutoRun.of(Segments.of(x, segmentLength), x.samples(), y.samples(), engine));
  }
}
