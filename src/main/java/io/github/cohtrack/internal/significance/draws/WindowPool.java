package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.internal.significance.Windows;

/** Single windows from the draws, among which the observed windows are ranked. */
record WindowPool(TailCounts magnitudes, TailCounts coherences) {
  /** An empty pool. */
  WindowPool(Windows observed) {
    this(new TailCounts(observed.magnitudes), new TailCounts(observed.coherences));
  }

  /** Takes over what one thread has pooled for the same observed windows. */
  void drain(WindowPool other) {
    magnitudes.drain(other.magnitudes);
    coherences.drain(other.coherences);
  }
}
