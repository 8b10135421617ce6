package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Event;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import io.github.cohtrack.signal.Epochs;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.spectrum.TrackedSpectrum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
      description = "Track from trial to trial: a trial for each event with one of these labels.")
  List<String> events = new ArrayList<>();

  @Option(
      names = "--epoch",
      paramLabel = "FROM,TO",
      description = "A trial's span in seconds from its event (default: the event's duration).")
  @Nullable Range epoch;

  @Mixin final WhitenOption whiten = new WhitenOption();
  @Mixin final BandOption band = new BandOption();

  private String powerLabel = "Power";

  @Override
  TrackedSpectrum analyse(Input input, Engine engine) {
    Checks.require(
        taper == null || tapers == 1,
        "--taper shapes a single taper, but --tapers asks for %d. Drop one of the two.",
        tapers);
    Checks.require(
        epoch == null || !events.isEmpty(),
        "--epoch cuts trials at events. Name those with --events, or use --from and --to.");
    Signal signal = input.signals(1).get(0);
    String unit = input.units().get(0);
    String base = unit.matches("\\p{L}*") ? unit : "(" + unit + ")";
    powerLabel = unit.isEmpty() ? "Power (per Hz)" : "Power (" + base + "²/Hz)";
    TrackedSpectrum result;
    if (events.isEmpty()) {
      result = tracker(USUAL_SEGMENT).track(signal, engine);
    } else {
      List<Signal> trials = trials(signal, input);
      input.provenance().put("events", Labels.join(events));
      if (epoch != null) {
        input.provenance().put("epoch", epoch.low() + "," + epoch.high());
      }
      int longest = trials.stream().mapToInt(Signal::length).max().orElseThrow();
      result = tracker(longest).trackTrials(trials, engine);
    }
    TimeFrequencyMap power = result.power();
    band.settle(result, power, () -> new double[power.frequencyCount()], signal.rate());
    return result;
  }

  private SpectralTracker tracker(int defaultSegment) {
    SpectralTracker tracker =
        SpectralTracker.withSegmentLength(Objects.requireNonNullElse(segment, defaultSegment))
            .withTapers(tapers)
            .withCausal(causal)
            .withWhitening(whiten.mode);
    if (processNoise != null) {
      tracker = tracker.withProcessNoise(processNoise).withAlpha(1);
    }
    if (alpha != null) {
      tracker = tracker.withAlpha(alpha);
    }
    return taper == null ? tracker : tracker.withTaper(taper);
  }

  /** The trials that lie wholly within the signal, in order and on the recording's time axis. */
  private List<Signal> trials(Signal signal, Input input) {
    List<Event> chosen =
        events.stream()
            .distinct()
            .flatMap(label -> input.events(label).stream())
            .sorted(Comparator.comparingDouble(Event::onset))
            .toList();
    List<Signal> trials = new ArrayList<>();
    for (Event event : chosen) {
      Checks.require(
          epoch != null || event.duration() * signal.rate() >= 1,
          "The event '%s' at %s s has no duration. Give the trials' span with --epoch.",
          event.label(),
          event.onset());
      Range span = epoch != null ? epoch : new Range(0, event.duration());
      double onset =
          signal.timeOf((long) Math.rint((event.onset() - signal.start()) * signal.rate()));
      for (Signal trial : Epochs.cut(signal, new double[] {onset}, span.low(), span.high())) {
        trials.add(trial.withStart(onset + trial.start()));
      }
    }
    Checks.require(!trials.isEmpty(), "No trial lies wholly in the time range. Widen the range.");
    if (trials.size() < chosen.size()) {
      input.note(
          "%d of the %d trials reach outside the time range, and are left out.",
          chosen.size() - trials.size(), chosen.size());
    }
    return trials;
  }

  @Override
  double scalarNanos(int channels) {
    return 20;
  }

  @Override
  Figure figure(TrackedSpectrum result, String title) {
    Range shown = band.shown();
    double[] times = result.power().times();
    return Figure.stacked(
        "Spectrum of " + title,
        HeatMap.of(result.power(), powerLabel).withLogColours(),
        HeatMap.of(result.processNoise(), "Process noise"),
        LinePanel.of(HeatMap.TIME, powerLabel)
            .withLogY()
            .withLine(band.label(), times, shown.trace(result.power()))
            .withBand(
                "95% limits of its cells",
                times, shown.trace(result.lower()), shown.trace(result.upper())));
  }

  @Override
  List<String> findings(TrackedSpectrum result) {
    Range shown = band.shown();
    return List.of(
        Checks.format(
            "%s at %s, on average: %s.",
            powerLabel, band.label(), Summary.number(shown.mean(result.power()))));
  }
}
