package io.github.cohtrack.cli.simulators;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Signal;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.simulate.CoupledPair;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * A test signal that {@code simulate} offers.
 *
 * @param description one short line
 * @param fromSeed gives {@link #table}, with the truth added by {@link SignalTable#withArray}
 */
public record Simulator(String name, String description, LongFunction<SignalTable> fromSeed) {
  /** The simulators of one method, in a class such as {@link ZtrackSimulators}. */
  interface Topic {
    List<Simulator> simulators();
  }

  public static List<Simulator> all() {
    return Stream.of(
            new ZtrackSimulators(),
            new AutotrackSimulators(),
            new WaveletSimulators(),
            new SpectrumSimulators(),
            new OscillationSimulators(),
            new LswSimulators(),
            new RealisticSimulators())
        .flatMap(topic -> topic.simulators().stream())
        .toList();
  }

  static SignalTable table(Signal... signals) {
    return SignalTable.of("simulate", List.of(signals));
  }

  /** The two signals, and their true coherence at each sample as {@code truth}. */
  public static SignalTable table(CoupledPair pair) {
    return table(pair.x(), pair.y())
        .withArray(NamedArray.vector("truth", NamedArray.TIME, pair.truth()));
  }
}
