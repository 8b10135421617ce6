package io.github.cohtrack.cli;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Signal;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.simulate.CoupledPair;
import java.util.List;
import java.util.function.LongFunction;

/**
 * A test signal that {@code simulate} offers.
 *
 * @param description one short line
 * @param fromSeed gives {@link #table}, with the truth added by {@link SignalTable#withArray}
 */
record Simulator(String name, String description, LongFunction<SignalTable> fromSeed) {
  /** The simulators of one method, in a class such as {@link ZtrackSimulators}. */
  interface Topic {
    List<Simulator> simulators();
  }

  static SignalTable table(Signal... signals) {
    return SignalTable.of("simulate", List.of(signals));
  }

  /** The two signals, and their true coherence at each sample as {@code truth}. */
  static SignalTable table(CoupledPair pair) {
    return table(pair.x(), pair.y())
        .withArray(NamedArray.vector("truth", NamedArray.TIME, pair.truth()));
  }
}
