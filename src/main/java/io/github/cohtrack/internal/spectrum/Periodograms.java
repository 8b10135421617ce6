package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;

/** Fills a map with the sum over tapers of |X|², with a row for each segment or trial. */
interface Periodograms {
  /** Returns the signal from which all the rows are cut. */
  Signal signal();

  /**
   * Fills the map from these samples, which are those of {@link #signal} or a filtered copy. An
   * unusable row is NaN.
   */
  void measure(double[] samples, double[] map, Engine engine);

  /** Whether a row's samples are all one value. */
  boolean isPause(double[] samples, int row);

  /** The variance of the signal's samples behind a row. */
  double variance(int row);
}
