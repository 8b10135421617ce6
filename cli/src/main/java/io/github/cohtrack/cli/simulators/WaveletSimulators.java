package io.github.cohtrack.cli.simulators;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.simulate.Rossler;
import io.github.cohtrack.simulate.SignalPair;
import io.github.cohtrack.simulate.WanderingRhythms;
import java.util.List;

/** The test signals of the paper behind the wavelet command. */
final class WaveletSimulators implements Simulator.Topic {
  @Override
  public List<Simulator> simulators() {
    return List.of(
        new Simulator(
            "sheppard",
            "Brown noises that share a rhythm near 0.6 Hz, and each have their own near 0.3 Hz.",
            seed -> {
              WanderingRhythms pair = WanderingRhythms.shared(seed);
              return table(pair)
                  .withArray(NamedArray.vector("truth", NamedArray.TIME, pair.truth()));
            }),
        new Simulator(
            "sheppard-unrelated",
            "The same spectra, with nothing shared.",
            seed -> table(WanderingRhythms.unrelated(seed))),
        new Simulator(
            "rossler",
            "Two coordinates of one chaotic oscillator, near 0.16 Hz.",
            seed -> table(Rossler.simulate(seed))));
  }

  private static SignalTable table(SignalPair pair) {
    return Simulator.table(pair.x(), pair.y());
  }
}
