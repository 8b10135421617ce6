package io.github.cohtrack.spark;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Parallel;
import java.util.List;

/** A method with its settings. Its answer for one pair never depends on the other pairs. */
interface Estimator {
  /** Methods for one channel ignore {@code y}. */
  Estimate estimate(Signal x, Signal y, Engine engine);

  /** Hands each pair's estimate, or the reason that it has none, to the sink. */
  default void estimateAll(List<Signal> signals, List<Pair> pairs, Engine engine, Sink sink) {
    for (Pair pair : pairs) {
      Parallel.checkInterrupted();
      try {
        sink.accept(pair, estimate(signals.get(pair.first()), signals.get(pair.last()), engine));
      } catch (InvalidInputException refusal) {
        sink.refuse(pair, refusal);
      }
    }
  }
}
