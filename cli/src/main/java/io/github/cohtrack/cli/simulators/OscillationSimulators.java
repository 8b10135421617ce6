package io.github.cohtrack.cli.simulators;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Signal;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.simulate.Oscillations;
import io.github.cohtrack.simulate.ThetaGamma;
import java.util.List;

/** The test signals for oscillation tracking and phase synchronisation. */
final class OscillationSimulators implements Simulator.Topic {
  @Override
  public List<Simulator> simulators() {
    return List.of(
        new Simulator(
            "two-tones",
            "Tones at 0.1 and 0.2 Hz in noise, sampled at 1 Hz.",
            seed -> table(Oscillations.twoTones(seed))),
        new Simulator(
            "three-components",
            "A jump in frequency and two chirps that cross, sampled at 1 Hz.",
            seed -> table(Oscillations.threeComponents(seed))),
        new Simulator(
            "shared-tone",
            "A tone at 0.1 Hz in four noisy channels, sampled at 1 Hz.",
            seed -> table(Oscillations.sharedTone(4, seed))),
        new Simulator(
            "theta-gamma",
            "Theta and gamma rhythms in noise: locked 7:1 in one channel, and not in the other.",
            seed ->
                Simulator.table(
                    ThetaGamma.locked(1, 1, seed).get(0).withName("locked"),
                    ThetaGamma.unlocked(1, 1, ~seed).get(0).withName("unlocked"))));
  }

  /** The channels, and each component's true frequency as {@code truth}. */
  private static SignalTable table(Oscillations simulated) {
    int count = simulated.componentCount();
    double[] truth = new double[count * simulated.signal().length()];
    for (int k = 0; k < count; k++) {
      double[] frequency = simulated.truth(k);
      for (int n = 0; n < frequency.length; n++) {
        truth[n * count + k] = frequency[n];
      }
    }
    return Simulator.table(simulated.channels().toArray(Signal[]::new))
        .withArray(NamedArray.matrix("truth", NamedArray.TIME, "component", count, truth));
  }
}
