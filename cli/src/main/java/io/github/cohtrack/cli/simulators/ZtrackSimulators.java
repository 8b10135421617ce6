package io.github.cohtrack.cli.simulators;

import io.github.cohtrack.simulate.Scenarios;
import java.util.List;

/** The scenarios of the z-tracker's paper. */
final class ZtrackSimulators implements Simulator.Topic {
  @Override
  public List<Simulator> simulators() {
    return List.of(
        new Simulator(
            "scenario1",
            "Two noises whose coherence goes from 0 to 1 and back every 20 s.",
            seed -> Simulator.table(Scenarios.slowTriangle(seed))),
        new Simulator(
            "scenario2",
            "The same every 2 s.",
            seed -> Simulator.table(Scenarios.fastTriangle(seed))),
        new Simulator(
            "scenario3",
            "Ten slow rises in coherence, each ending in a sudden drop.",
            seed -> Simulator.table(Scenarios.rampsAndDrops(seed))),
        new Simulator(
            "uncoupled",
            "Two unrelated noises.",
            seed -> Simulator.table(Scenarios.uncoupled(seed))));
  }
}
