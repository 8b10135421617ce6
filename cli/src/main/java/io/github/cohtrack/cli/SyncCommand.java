package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Event;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.oscillation.SynchronyComparison;
import io.github.cohtrack.oscillation.SynchronyIndex;
import io.github.cohtrack.signal.Epochs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sync",
    description = {
      "Measure n:m phase synchronisation, and compare it between conditions.",
      "One channel gives both rhythms; of two, the first gives the slow one."
    })
final class SyncCommand extends AnalysisCommand<Result> {
  private static final Range STANDARD_EPOCH = new Range(-0.5, 1.5);

  @Option(names = "--slow", order = 1, paramLabel = "LO,HI", description = "In Hz (default: 4,8).")
  Range slow = new Range(4, 8);

  @Option(
      names = "--fast",
      order = 2,
      paramLabel = "LO,HI",
      description = "In Hz (default: 30,80).")
  Range fast = new Range(30, 80);

  @Option(
      names = "--ratio",
      order = 3,
      paramLabel = "A:B",
      description = "A fast cycles in every B slow ones (default: ${DEFAULT-VALUE}).")
  String ratio = "7:1";

  @Option(
      names = "--window",
      order = 4,
      paramLabel = "S",
      description = "The sliding window in seconds (default: ${DEFAULT-VALUE}).")
  double window = 0.4;

  @Option(
      names = "--events",
      order = 5,
      split = ",",
      paramLabel = "LABEL",
      description = "Two event labels, A,B: cut a trial at each such event, and compare A with B.")
  List<String> labels = new ArrayList<>();

  @Option(
      names = "--epoch",
      order = 6,
      paramLabel = "FROM,TO",
      description = "A trial's span in seconds from its event (default: -0.5,1.5).")
  @Nullable Range epoch;

  @Option(
      names = "--fixed-bands",
      order = 7,
      description = "Take the phases straight from the bands, with no tracking.")
  boolean fixedBands;

  @Mixin final AdaptationOptions adaptation = new AdaptationOptions();

  private final List<String> trialCounts = new ArrayList<>();

  @Override
  Result analyse(Input input, Engine engine) {
    PhaseSynchrony method = method();
    Checks.require(
        labels.isEmpty() || (labels.size() == 2 && !labels.get(0).equals(labels.get(1))),
        "--events is '%s'. Give two different labels, such as T1,T2.",
        String.join(",", labels));
    Checks.require(
        epoch == null || !labels.isEmpty(),
        "--epoch cuts trials at events. Name those with --events, or use --from and --to.");
    List<Signal> channels = adaptation.signals(input, 2, engine);
    Signal x = channels.get(0);
    Signal y = channels.get(channels.size() - 1);
    return labels.isEmpty() ? method.measure(x, y, engine) : compare(method, x, y, input, engine);
  }

  private PhaseSynchrony method() {
    Checks.require(
        ratio.matches("\\d{1,6}:\\d{1,6}"),
        "--ratio is '%s'. Give two whole numbers with a colon between them, such as 7:1.",
        ratio);
    String[] parts = ratio.split(":", -1);
    return PhaseSynchrony.withRatio(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]))
        .withSlowBand(slow.low(), slow.high())
        .withFastBand(fast.low(), fast.high())
        .withWindow(window)
        .withFixedBands(fixedBands)
        .withBeta(adaptation.beta)
        .withDelta(adaptation.delta)
        .withMirroredStart(adaptation.mirror);
  }

  private Result compare(PhaseSynchrony method, Signal x, Signal y, Input input, Engine engine) {
    Range span = Objects.requireNonNullElse(epoch, STANDARD_EPOCH);
    List<Signal> slowTrials = new ArrayList<>();
    List<Signal> fastTrials = new ArrayList<>();
    int lastCount = 0;
    for (String label : labels) {
      double[] onsets = input.events(label).stream().mapToDouble(Event::onset).toArray();
      List<Signal> cut = Epochs.cut(x, onsets, span.low(), span.high());
      lastCount = cut.size();
      Checks.require(
          lastCount >= 2,
          "Only %d of the %d '%s' events leave room for a trial from %s to %s s, and a test needs"
              + " 2. Shorten --epoch, or widen --from and --to.",
          lastCount,
          onsets.length,
          label,
          span.low(),
          span.high());
      slowTrials.addAll(cut);
      fastTrials.addAll(Epochs.cut(y, onsets, span.low(), span.high()));
      trialCounts.add(Checks.format("%d of %d '%s' events", lastCount, onsets.length, label));
    }
    input.provenance().put("events", Labels.join(labels));
    input.provenance().put("epoch", span.low() + "," + span.high());
    List<SynchronyIndex> all = method.measureTrials(slowTrials, fastTrials, engine);
    int split = all.size() - lastCount;
    return SynchronyComparison.of(all.subList(0, split), all.subList(split, all.size()));
  }

  @Override
  double scalarNanos(int channels) {
    return 400;
  }

  @Override
  Figure figure(Result result, String title) {
    String heading = ratio + " phase synchronisation of " + title;
    return result instanceof SynchronyComparison comparison
        ? SyncPlot.of(comparison, labels, heading)
        : SyncPlot.of((SynchronyIndex) result, heading);
  }

  @Override
  List<String> findings(Result result) {
    if (!(result instanceof SynchronyComparison comparison)) {
      return List.of(finding((SynchronyIndex) result));
    }
    double[] tested = Arrays.stream(comparison.indexTest().pValue()).filter(p -> p >= 0).toArray();
    return List.of(
        "Trials were cut at " + String.join(" and ", trialCounts) + ".",
        Checks.format(
            "The index differs at p < 0.05 in %d of %d windows, uncorrected; chance gives 1 in 20.",
            Arrays.stream(tested).filter(p -> p < SyncPlot.LEVEL).count(), tested.length));
  }

  private static String finding(SynchronyIndex result) {
    String mean = Summary.number(Summary.meanOfDefined(result.index()));
    if (Double.isNaN(result.meanPValue() + result.chance())) {
      return "Mean index " + mean + ". The record is too short for a test.";
    }
    return Checks.format(
        "Mean index %s, which is %s (p = %s). %d%% of the windows exceed the chance level of %s; for"
            + " unrelated rhythms 5%% do.",
        mean,
        result.meanPValue() <= SyncPlot.LEVEL ? "more than chance" : "no more than chance",
        Summary.number(result.meanPValue()),
        Math.round(Summary.percentAbove(result.index(), result.chance())),
        Summary.number(result.chance()));
  }
}
