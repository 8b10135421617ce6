package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.AutoTrackedCoherence;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.plot.Colours;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "autotrack",
    description = "Track coherence and phase, with the smoothing chosen from the data.")
final class AutotrackCommand extends AnalysisCommand<AutoTrackedCoherence> {
  /** Below this coherence the plot leaves out the phase, which is then mostly noise. */
  private static final double PHASE_SHOWN_FROM = 0.1;

  @Option(
      names = "--segment",
      paramLabel = "N",
      description = "Samples in a segment, 16 or more (default: ${DEFAULT-VALUE}).")
  int segment = 128;

  @Mixin final WhitenOption whiten = new WhitenOption();
  @Mixin final DecimationOption decimation = new DecimationOption();
  @Mixin final BandOption band = new BandOption();

  @Override
  AutoTrackedCoherence analyse(Input input, Engine engine) {
    AutoTracker tracker =
        decimation.appliedTo(AutoTracker.withSegmentLength(segment).withWhitening(whiten.mode));
    List<Signal> pair = input.signals(2);
    AutoTrackedCoherence result = tracker.track(pair.get(0), pair.get(1), engine);
    band.settle(result, result.coherence(), result::chance, pair.get(0).rate());
    return result;
  }

  @Override
  double scalarNanos(int channels) {
    // Nearly all of it is the chance level.
    return 16_000;
  }

  @Override
  Figure figure(AutoTrackedCoherence result, String title) {
    TimeFrequencyMap coherence = result.coherence();
    Range shown = band.shown();
    return Figure.stacked(
        "Coherence of " + title,
        HeatMap.of(coherence, "Coherence").withRange(0, 1),
        HeatMap.of(phaseWhereCoupled(result), "Phase (rad)")
            .withColours(Colours.CYCLIC)
            .withTitle(
                "Lead of the first channel, where coherence exceeds chance and "
                    + PHASE_SHOWN_FROM),
        HeatMap.of(result.timeSmoothing(), "Smoothing (s)").withLogColours(),
        new AgainstChance(coherence, result.chance()).trace(shown, band.label()));
  }

  @Override
  List<String> findings(AutoTrackedCoherence result) {
    Range shown = band.shown();
    return List.of(
        new AgainstChance(result.coherence(), result.chance()).finding(band),
        Checks.format(
            "It was smoothed on average over %s s and %s Hz.",
            Summary.number(shown.mean(result.timeSmoothing())),
            Summary.number(shown.mean(result.frequencySmoothing()))));
  }

  private static TimeFrequencyMap phaseWhereCoupled(AutoTrackedCoherence result) {
    TimeFrequencyMap phase = result.phase();
    double[] coherence = result.coherence().values();
    double[] shown = new double[coherence.length];
    double[] chance = result.chance();
    Arrays.setAll(
        shown,
        i ->
            coherence[i] > PHASE_SHOWN_FROM && !(coherence[i] <= chance[i % chance.length])
                ? phase.values()[i]
                : Double.NaN);
    return TimeFrequencyMap.of(phase.times(), phase.frequencies(), shown);
  }
}
