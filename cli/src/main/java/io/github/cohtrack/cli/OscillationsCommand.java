package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.TrackedOscillations;
import io.github.cohtrack.spectrum.SpectralTracker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "oscillations",
    description = {
      "Follow the frequency, amplitude and phase of drifting oscillations.",
      "Several channels steer the same filters jointly."
    })
final class OscillationsCommand extends AnalysisCommand<TrackedOscillations> {
  private static final int SHORTEST_SEGMENT = 16;

  @Option(
      names = "--start",
      order = 1,
      split = ",",
      paramLabel = "HZ",
      description = "A starting frequency for each oscillation (default: the band's centre).")
  List<Double> starts = new ArrayList<>();

  @Option(
      names = "--band",
      order = 2,
      paramLabel = "LO,HI",
      description = "Keep only this band, so that stronger activity cannot draw the trackers away.")
  @Nullable Range band;

  @Mixin final AdaptationOptions adaptation = new AdaptationOptions();

  @Option(
      names = "--gamma",
      order = 30,
      paramLabel = "G",
      description = "Radius of the zeros that cancel other components (default: ${DEFAULT-VALUE}).")
  double gamma = 0.95;

  @Option(names = "--nearest-zero", order = 31, description = "Cancel only the nearest component.")
  boolean nearestZero;

  /** Kept for the spectrogram. */
  private @Nullable Signal firstChannel;

  private Engine silent = Engine.standard();

  @Override
  TrackedOscillations analyse(Input input, Engine engine) {
    OscillationTracker tracker =
        OscillationTracker.withStart(startingFrequencies())
            .withBeta(adaptation.beta)
            .withDelta(adaptation.delta)
            .withGamma(gamma)
            .withNearestZero(nearestZero)
            .withMirroredStart(adaptation.mirror);
    if (band != null) {
      tracker = tracker.withBand(band.low(), band.high());
    }
    List<Signal> channels = adaptation.signals(input, Integer.MAX_VALUE, engine);
    firstChannel = channels.get(0);
    silent = engine.withProgress(done -> {});
    return tracker.trackJointly(channels, engine);
  }

  private double[] startingFrequencies() {
    if (!starts.isEmpty()) {
      return starts.stream().mapToDouble(Double::doubleValue).toArray();
    }
    if (band == null) {
      throw Checks.invalid("Say what to follow, as with --start 10 or --band 8,13.");
    }
    return new double[] {(band.low() + band.high()) / 2};
  }

  @Override
  double scalarNanos(int channels) {
    return 200.0 * channels;
  }

  @Override
  Figure figure(TrackedOscillations result, String title) {
    Signal first = Objects.requireNonNull(firstChannel);
    double[] times = result.times();
    HeatMap tracks = spectrogram(first);
    LinePanel amplitudes = LinePanel.of(HeatMap.TIME, "Amplitude in " + first.name());
    for (int k = 0; k < result.componentCount(); k++) {
      String name = "Component " + (k + 1);
      tracks = tracks.withLine(name, times, result.frequency(k));
      amplitudes = amplitudes.withLine(name, times, result.component(k).amplitude());
    }
    return Figure.stacked("Oscillations of " + title, tracks, amplitudes);
  }

  private HeatMap spectrogram(Signal signal) {
    double[] hertz = startingFrequencies();
    Arrays.sort(hertz);
    // Midway between a period and the record, so that both axes get a like number of cells.
    double balanced = Math.sqrt(signal.length() * signal.rate() / hertz[0] / 2);
    int segment = (int) Math.max(SHORTEST_SEGMENT, balanced);
    TimeFrequencyMap power =
        SpectralTracker.withSegmentLength(segment).track(signal, silent).power();
    double low = band == null ? 0 : band.low() / 2;
    double high = band == null ? 2.5 * hertz[hertz.length - 1] : 1.5 * band.high();
    return HeatMap.of(cropped(power, low, high), "Power density of " + signal.name())
        .withLogColours();
  }

  /** The colours should span only what is shown. */
  private static TimeFrequencyMap cropped(TimeFrequencyMap map, double low, double high) {
    int first = map.nearestFrequency(low);
    int count = map.nearestFrequency(high) + 1 - first;
    double[] values = new double[map.timeCount() * count];
    Arrays.setAll(values, cell -> map.get(cell / count, first + cell % count));
    return TimeFrequencyMap.of(
        map.times(), Arrays.copyOfRange(map.frequencies(), first, first + count), values);
  }

  @Override
  List<String> findings(TrackedOscillations result) {
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < result.componentCount(); k++) {
      double[] sorted = Arrays.stream(result.frequency(k)).filter(Double::isFinite).toArray();
      Arrays.sort(sorted);
      if (sorted.length > 0) {
        lines.add(
            Checks.format(
                "Component %d: median %s Hz; 90%% of the time from %s.",
                k + 1,
                Summary.number(sorted[sorted.length / 2]),
                new Range(
                        sorted[sorted.length / 20], sorted[sorted.length - 1 - sorted.length / 20])
                    .inHertz()));
      }
    }
    return lines;
  }
}
