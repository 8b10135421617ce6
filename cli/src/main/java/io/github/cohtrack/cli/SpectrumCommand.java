package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Event;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.spectrum.TrackedSpectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "spectrum", description = "Track the power spectrum of one channel.")
final class SpectrumCommand extends AnalysisCommand<TrackedSpectrum> {
  private static final int USUAL_SEGMENT = 128;

  @Option(
      names = "--segment",
      paramLabel = "N",
      description = "Samples in a segment, 16 or more (default: 128, or the longest trial).")
  @Nullable Integer segment;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "From 0 to 1; higher adapts less (default: 0.9, or 1 with --process-noise).")
  @Nullable Double alpha;

  @Option(
      names = "--process-noise",
      paramLabel = "Q",
      description = "A fixed process noise, such as 0.05; with --alpha, the one to start from.")
  @Nullable Double processNoise;

  @Option(
      names = "--tapers",
      paramLabel = "K",
      description = "1 for a periodogram (default), or this many Slepian tapers.")
  int tapers = 1;

  @Option(
      names = "--taper",
      paramLabel = "SHAPE",
      description = "The periodogram's taper: hann (default) or gaussian.")
  SpectralTracker.@Nullable Taper taper;

  @Option(names = "--causal", description = "Use no later data for any estimate.")
  boolean causal;

  @Option(
      names = "--events",
      split = ",",
      paramLabel = "LABEL",
      description = "Track from trial to trial: the events with these labels, for their durations.")
  List<String> events = new ArrayList<>();

  @Option(
      names = "--band",
      paramLabel = "LO,HI",
      description = "The band in Hz that the plot and summary follow (default: the strongest).")
  @Nullable Range band;

  private String powerLabel = "Power";

  @Override
  TrackedSpectrum analyse(Input input, Engine engine) {
    Checks.require(
        taper == null || tapers == 1,
        "--taper shapes a single taper, but --tapers asks for %d. Drop one of the two.",
        tapers);
    Signal signal = input.signals(1).get(0);
    String unit = input.units().get(0);
    powerLabel = unit.isEmpty() ? "Power (per Hz)" : "Power (" + unit + "²/Hz)";
    TrackedSpectrum result;
    if (events.isEmpty()) {
      result = tracker(USUAL_SEGMENT).track(signal, engine);
    } else {
      List<Signal> trials = trials(signal, input.recording().events());
      input.provenance().put("events", Labels.join(events));
      int longest = trials.stream().mapToInt(Signal::length).max().orElseThrow();
      result = tracker(longest).trackTrials(trials, engine);
    }
    if (band != null) {
      Band.within(result.power().frequencies(), band.low(), band.high());
    }
    return result;
  }

  private SpectralTracker tracker(int defaultSegment) {
    SpectralTracker tracker =
        SpectralTracker.withSegmentLength(Objects.requireNonNullElse(segment, defaultSegment))
            .withTapers(tapers)
            .withCausal(causal);
    if (processNoise != null) {
      tracker = tracker.withProcessNoise(processNoise).withAlpha(1);
    }
    if (alpha != null) {
      tracker = tracker.withAlpha(alpha);
    }
    return taper == null ? tracker : tracker.withTaper(taper);
  }

  /** The chosen events that lie wholly within the signal, in order of time. */
  private List<Signal> trials(Signal signal, List<Event> all) {
    List<String> labels = all.stream().map(Event::label).distinct().sorted().toList();
    for (String label : events) {
      Checks.require(
          labels.contains(label),
          "The recording has no event '%s'. %s",
          label,
          labels.isEmpty()
              ? "It has none: drop --events."
              : "Choose from " + Labels.abridged(labels) + ".");
    }
    List<Signal> trials = new ArrayList<>();
    for (Event event : all.stream().sorted(Comparator.comparingDouble(Event::onset)).toList()) {
      if (!events.contains(event.label())) {
        continue;
      }
      long first = Math.round((event.onset() - signal.start()) * signal.rate());
      long end = first + Math.round(event.duration() * signal.rate());
      Checks.require(
          end > first,
          "The event '%s' at %s s has no duration, so it makes no trial. Choose other events.",
          event.label(),
          event.onset());
      if (first >= 0 && end <= signal.length()) {
        double[] samples = Arrays.copyOfRange(signal.samples(), (int) first, (int) end);
        trials.add(Signal.of(samples, signal.rate()).withStart(signal.timeOf(first)));
      }
    }
    Checks.require(
        !trials.isEmpty(), "None of the events lies wholly in the time range. Widen the range.");
    return trials;
  }

  @Override
  Figure figure(TrackedSpectrum result, String title) {
    Range shown = Bands.chosenOrStrongest(band, result.power());
    double[] times = result.power().times();
    return Figure.stacked(
        "Spectrum of " + title,
        HeatMap.of(result.power(), powerLabel).withLogColours(),
        HeatMap.of(result.processNoise(), "Process noise"),
        LinePanel.of(HeatMap.TIME, powerLabel)
            .withLogY()
            .withLine(shown.inHertz(), times, trace(result.power(), shown))
            .withBand(
                "95% limits of its cells",
                times, trace(result.lower(), shown), trace(result.upper(), shown)));
  }

  private static double[] trace(TimeFrequencyMap map, Range band) {
    return map.bandMean(band.low(), band.high());
  }

  @Override
  List<String> findings(TrackedSpectrum result) {
    Range shown = Bands.chosenOrStrongest(band, result.power());
    return List.of(
        Checks.format(
            "%s at %s, on average: %s.",
            powerLabel, shown.inHertz(), Summary.number(Bands.mean(result.power(), shown))));
  }
}
