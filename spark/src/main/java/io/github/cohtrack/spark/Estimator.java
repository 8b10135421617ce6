package io.github.cohtrack.spark;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Parallel;
import java.util.List;

/** A method with its settings. Its answer for one pair never depends on the other pairs. */
interface Estimator {
  /** A result, with its main map at hand: {@link Result#arrays()} would derive all the others. */
  record Estimate(Result result, TimeFrequencyMap main) {}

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

  /** Takes one pair at a time. */
  interface Sink {
    void accept(Pair pair, Estimate estimate);

    void refuse(Pair pair, InvalidInputException refusal);
  }
}
