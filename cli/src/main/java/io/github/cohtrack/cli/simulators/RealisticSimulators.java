package io.github.cohtrack.cli.simulators;

import io.github.cohtrack.simulate.RealisticScenario;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Unrelated pairs with the traits of real recordings, on which to try a method's honesty. */
final class RealisticSimulators implements Simulator.Topic {
  @Override
  public List<Simulator> simulators() {
    return Arrays.stream(RealisticScenario.values())
        .map(
            kind ->
                new Simulator(
                    "unrelated-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    describe(kind),
                    seed -> Simulator.table(kind.simulate(seed))))
        .toList();
  }

  private static String describe(RealisticScenario kind) {
    return switch (kind) {
      case WHITE -> "60 s of two unrelated white noises.";
      case ONE_OVER_F -> "The same, with power that falls as 1/f.";
      case BROWN -> "The same, with power that falls as the square of the frequency.";
      case BAND_PASSED -> "Unrelated noises, filtered to 1-40 Hz as most EEG is.";
      case THETA -> "Unrelated rhythms at 8 Hz, in 1/f noise.";
      case PULSES -> "Waves like two patients' arterial pressures.";
      case HEARTBEATS -> "Sharp beats like two patients' electrocardiograms.";
      case SPIKES -> "200 s of two unrelated trains of 5 spikes a second.";
      case SHARED_LOUDNESS -> "Unrelated noises that are both four times as loud in one half.";
    };
  }
}
