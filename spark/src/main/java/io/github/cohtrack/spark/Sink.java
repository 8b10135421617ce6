package io.github.cohtrack.spark;

import io.github.cohtrack.InvalidInputException;

/** Takes estimates, one pair at a time. */
interface Sink {
  void accept(Pair pair, Estimate estimate);

  void refuse(Pair pair, InvalidInputException refusal);
}
