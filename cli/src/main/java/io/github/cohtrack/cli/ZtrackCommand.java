package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "ztrack", description = "Track the coherence of two channels with the z-tracker.")
final class ZtrackCommand extends AnalysisCommand<TrackedCoherence> {
  @Mixin final ZtrackOptions options = new ZtrackOptions();

  @Option(
      names = "--band",
      paramLabel = "LO,HI",
      description = "The band in Hz that the plot and summary follow (default: the strongest).")
  @Nullable Range band;

  @Override
  TrackedCoherence analyse(Input input, Engine engine) {
    ZTracker tracker = options.tracker();
    List<Signal> pair = input.signals(2);
    TrackedCoherence result = tracker.track(pair.get(0), pair.get(1), engine);
    if (band != null) {
      // Refuses an empty band before any file is written.
      Band.within(result.coherence().frequencies(), band.low(), band.high());
    }
    return result;
  }

  @Override
  Figure figure(TrackedCoherence result, String title) {
    return Figure.stacked(
        "Coherence of " + title,
        heatMap(result),
        trace(result, Bands.chosenOrStrongest(band, result.coherence())));
  }

  @Override
  List<String> findings(TrackedCoherence result) {
    Range shown = Bands.chosenOrStrongest(band, result.coherence());
    return List.of(
        Checks.format(
            "Mean coherence at %s: %s. Unrelated signals exceed %s in 5%% of cells.",
            shown.inHertz(),
            Summary.number(Bands.mean(result.coherence(), shown)),
            Summary.number(result.nullLimit())));
  }

  static HeatMap heatMap(TrackedCoherence result) {
    return HeatMap.of(result.coherence(), "Coherence").withRange(0, 1);
  }

  static LinePanel trace(TrackedCoherence result, Range band) {
    double[] times = result.coherence().times();
    return LinePanel.of(HeatMap.TIME, "Coherence")
        .withYRange(0, 1)
        .withLine(band.inHertz(), times, result.coherence().bandMean(band.low(), band.high()))
        .withBand(
            "95% limits of its cells",
            times,
            result.lower().bandMean(band.low(), band.high()),
            result.upper().bandMean(band.low(), band.high()))
        .withReference("95% limit at zero coherence", result.nullLimit());
  }
}
