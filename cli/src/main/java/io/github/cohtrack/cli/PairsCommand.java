package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.ChannelPair;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.TrackedPairs;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Channel;
import io.github.cohtrack.io.internal.ChannelFinder;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Notes;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.LabelledMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "pairs", description = "Track one band's coherence for every pair of channels.")
final class PairsCommand extends AnalysisCommand<TrackedPairs> {
  private static final int STRONGEST_LISTED = 5;

  @Mixin final ZtrackOptions options = new ZtrackOptions();
  @Mixin final DecimationOption decimation = new DecimationOption();

  @Option(
      names = "--band",
      paramLabel = "LO,HI",
      description = "The band in Hz to average over (default: all frequencies).")
  @Nullable Range band;

  @Option(
      names = "--pairs",
      split = ",",
      paramLabel = "A:B",
      description = "Only these pairs, by channel name or number, in place of --channels.")
  List<String> chosen = new ArrayList<>();

  /** From a channel's index in the recording to its place among those read. */
  private final Map<Integer, Integer> places = new HashMap<>();

  private List<String> names = List.of();
  private Range shown = new Range(0, 0);

  @Override
  TrackedPairs analyse(Input input, Engine engine) {
    PairTracker tracker = PairTracker.withTracker(decimation.appliedTo(options.tracker()));
    if (!chosen.isEmpty()) {
      Checks.require(
          selection.channels.isEmpty(), "--pairs already names the channels. Drop --channels.");
      ChannelFinder finder =
          new ChannelFinder(
              input.recording().channels().stream().map(Channel::name).toList(), new Notes());
      tracker =
          tracker.withPairs(chosen.stream().map(pair -> select(pair, finder)).distinct().toList());
    }
    List<Signal> channels = input.signals(2, Integer.MAX_VALUE);
    names = channels.stream().map(Signal::name).toList();
    shown =
        band != null
            ? band
            : new Range(
                0, Objects.requireNonNullElse(decimation.highest, channels.get(0).rate() / 2));
    TrackedPairs result = tracker.trackBand(channels, shown.low(), shown.high(), engine);
    input.provenance().put("pairs", Labels.join(result.pairs().stream().map(this::label).toList()));
    return result;
  }

  /** Adds a pair's channels to those that will be read, each once however it is spelt. */
  private ChannelPair select(String pair, ChannelFinder finder) {
    String[] ends = pair.split(":", -1);
    Checks.require(
        ends.length == 2 && finder.indexOf(ends[0]) != finder.indexOf(ends[1]),
        "'%s' is not a pair. Give two different channels with a colon between them, as in C3:C4.",
        pair);
    return new ChannelPair(placeOf(ends[0], finder), placeOf(ends[1], finder));
  }

  private int placeOf(String channel, ChannelFinder finder) {
    return places.computeIfAbsent(
        finder.indexOf(channel),
        index -> {
          selection.channels.add(channel);
          return selection.channels.size() - 1;
        });
  }

  private String label(ChannelPair pair) {
    return names.get(pair.first()) + ":" + names.get(pair.second());
  }

  @Override
  double scalarNanos(int channels) {
    return 60.0
        * options.tapers
        * (chosen.isEmpty() ? channels * (channels - 1.0) / 2 : chosen.size());
  }

  @Override
  Figure figure(TrackedPairs result, String title) {
    double[] means = Arrays.stream(result.meanMatrix()).flatMapToDouble(Arrays::stream).toArray();
    double[] percent = new double[means.length];
    Arrays.fill(percent, Double.NaN);
    double[] above = percentAboveChance(result);
    for (int index = 0; index < above.length; index++) {
      ChannelPair pair = result.pairs().get(index);
      percent[pair.first() * names.size() + pair.second()] = above[index];
      percent[pair.second() * names.size() + pair.first()] = above[index];
    }
    return Figure.stacked(
        "Coherence at " + shown.inHertz() + " of " + title,
        LabelledMatrix.of(names, names, means, "Mean coherence").withRange(0, 1),
        LabelledMatrix.of(names, names, percent, "Time above chance (%)").withRange(0, 100));
  }

  @Override
  List<String> findings(TrackedPairs result) {
    double[] means = new double[result.pairs().size()];
    Arrays.setAll(means, index -> Summary.meanOfDefined(result.coherence(index)));
    double[] above = percentAboveChance(result);
    List<String> lines = new ArrayList<>();
    lines.add(
        "Strongest at "
            + shown.inHertz()
            + " (unrelated signals are above chance 5% of the time):");
    IntStream.range(0, means.length)
        .filter(index -> !Double.isNaN(means[index]))
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -means[index]))
        .limit(STRONGEST_LISTED)
        .map(
            index ->
                Checks.format(
                    "  %s %s, %s",
                    label(result.pairs().get(index)),
                    Summary.number(means[index]),
                    Double.isNaN(above[index])
                        ? "too short for a chance level"
                        : "above chance " + Math.round(above[index]) + "% of the time"))
        .forEach(lines::add);
    return lines;
  }

  private static double[] percentAboveChance(TrackedPairs result) {
    double[] chance = result.chance();
    double[] percent = new double[chance.length];
    Arrays.setAll(percent, index -> Summary.percentAbove(result.coherence(index), chance[index]));
    return percent;
  }
}
