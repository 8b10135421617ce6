package io.github.cohtrack.cli.simulators;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.simulate.LswPair;
import java.util.List;

/** The example of the paper on locally stationary wavelet coherence. */
final class LswSimulators implements Simulator.Topic {
  @Override
  public List<Simulator> simulators() {
    return List.of(
        new Simulator(
            "lsw",
            "Two wavelet processes whose correlation goes from 0.2 to 0.8 and back.",
            LswSimulators::triangle));
  }

  private static SignalTable triangle(long seed) {
    LswPair pair = LswPair.triangle(seed);
    return Simulator.table(pair.x(), pair.y())
        .withArray(NamedArray.vector("truth", NamedArray.TIME, pair.truth(1)));
  }
}
