package io.github.cohtrack.tools.autotrack;

import io.github.cohtrack.simulate.CoupledPair;

/**
 * Two signals whose true coherence is known. It is 0 outside the band from {@code low} to {@code
 * high} Hz.
 *
 * @param truth the mean coherence inside the band during each segment
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record KnownPair(double[] x, double[] y, double[] truth, double low, double high) {
  static KnownPair of(CoupledPair pair) {
    return new KnownPair(
        pair.x().samples(),
        pair.y().samples(),
        pair.truthBySegment(Simulation.SEGMENT),
        pair.low(),
        pair.high());
  }
}
