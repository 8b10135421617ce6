package io.github.cohtrack.oscillation;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.filter.AnalyticFilter;

/** A fixed band, in Hz. */
record Passband(double low, double high) {
  Passband {
    AnalyticFilter.checkEdges(low, high);
  }

  double centre() {
    return (low + high) / 2;
  }

  AnalyticFilter filterFor(Signal signal) {
    return AnalyticFilter.forBand(low, high, AnalyticFilter.standardTransition(low, high), signal);
  }

  @Override
  public String toString() {
    return low + "," + high;
  }
}
