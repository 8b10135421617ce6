package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;

/** Fills a map with the sum over tapers of |X|², with a row for each segment or trial. */
interface Periodograms {
  /** The samples behind all the rows. */
  Signal signal();

  /**
   * Measures these samples, which lie as those of {@link #signal} do. A row that is unusable is
   * NaN.
   */
  void measure(double[] samples, double[] map, Engine engine);

  /** Whether a row's samples are all one value. */
  boolean isPause(double[] samples, int row);

  /** The variance of the signal's samples behind a row. */
  double variance(int row);
}
