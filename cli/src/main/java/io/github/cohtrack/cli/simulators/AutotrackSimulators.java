package io.github.cohtrack.cli.simulators;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.simulate.BandScenario;
import io.github.cohtrack.simulate.CoupledPair;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Pairs coupled in one band. Their {@code truth} holds from band_low to band_high Hz. */
final class AutotrackSimulators implements Simulator.Topic {
  @Override
  public List<Simulator> simulators() {
    return Arrays.stream(BandScenario.values())
        .map(
            scenario ->
                new Simulator(
                    scenario.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    describe(scenario),
                    seed -> table(scenario.simulate(seed))))
        .toList();
  }

  private static SignalTable table(CoupledPair pair) {
    return Simulator.table(pair)
        .withArray(NamedArray.scalar("band_low", pair.low()))
        .withArray(NamedArray.scalar("band_high", pair.high()));
  }

  private static String describe(BandScenario scenario) {
    return switch (scenario) {
      case DELAYED_BAND -> "Coupling at 55-95 Hz with a delay, on and off every 10 s.";
      case FAST_BAND -> "The same every second.";
      case WEAK_BAND -> "Coherence of only 0.15 at 150-250 Hz, on and off every 25 s.";
      case LINE -> "A shared line at 125 Hz, on and off every 15 s.";
      case BURSTS -> "Shared bursts of about a second at 15-45 Hz.";
      case PINK -> "1/f noises whose coupling at 20-70 Hz swells and fades.";
      case STEEP -> "Steeply falling spectra, coupled at 60-140 Hz.";
      case POWER_SWINGS -> "Powers that change a hundredfold, coupled at 100-200 Hz.";
      case PHASE_DRIFT -> "Steady coherence at 100-160 Hz, with a phase that drifts.";
      case PHASE_REVERSAL -> "Steady coherence at 100-160 Hz, with a phase that reverses.";
      case SHORT_RECORD -> "12.8 s, coupled at 55-95 Hz in the second half.";
      case GAPS -> "As delayed-band, with stretches missing from both channels.";
    };
  }
}
