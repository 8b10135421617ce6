package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "ztrack", description = "Track the coherence of two channels with the z-tracker.")
final class ZtrackCommand extends AnalysisCommand<TrackedCoherence> {
  @Mixin final ZtrackOptions options = new ZtrackOptions();

  @Mixin final DecimationOption decimation = new DecimationOption();
  @Mixin final BandOption band = new BandOption();

  @Override
  TrackedCoherence analyse(Input input, Engine engine) {
    ZTracker tracker = decimation.appliedTo(options.tracker());
    List<Signal> pair = input.signals(2);
    TrackedCoherence result = tracker.track(pair.get(0), pair.get(1), engine);
    band.settle(result, result.coherence(), result::chance, pair.get(0).rate());
    return result;
  }

  @Override
  double scalarNanos(int channels) {
    return 80.0 * options.tapers;
  }

  @Override
  Figure figure(TrackedCoherence result, String title) {
    return Figure.stacked(
        "Coherence of " + title,
        heatMap(result),
        trace(result, band.shown(), band.label()),
        againstChance(result).byFrequency());
  }

  @Override
  List<String> findings(TrackedCoherence result) {
    return List.of(againstChance(result).finding(band));
  }

  private static AgainstChance againstChance(TrackedCoherence result) {
    return new AgainstChance(result.coherence(), result.chance());
  }

  static HeatMap heatMap(TrackedCoherence result) {
    return HeatMap.of(result.coherence(), "Coherence").withRange(0, 1);
  }

  static LinePanel trace(TrackedCoherence result, Range band, String label) {
    double[] times = result.coherence().times();
    return againstChance(result)
        .trace(band, label)
        .withBand(
            "95% limits of its cells",
            times, band.trace(result.lower()), band.trace(result.upper()));
  }
}
