package io.github.cohtrack.cli.simulators;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.simulate.ModulatedBand;
import java.util.List;

/** The test signal of the spectral tracker's paper. */
final class SpectrumSimulators implements Simulator.Topic {
  @Override
  public List<Simulator> simulators() {
    return List.of(
        new Simulator(
            "modulated-band",
            "White noise with a band at 0.3 Hz whose power ramps and steps.",
            seed -> {
              ModulatedBand band = ModulatedBand.simulate(seed);
              return Simulator.table(band.signal())
                  .withArray(NamedArray.vector("truth", NamedArray.TIME, band.truth()));
            }));
  }
}
