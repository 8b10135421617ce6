package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.LswCorrelation;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.plot.Colours;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import io.github.cohtrack.wavelet.DiscreteWavelet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "lsw",
    description = "Give the signed correlation in each octave (locally stationary wavelets).")
final class LswCommand extends AnalysisCommand<LswCorrelation> {
  private static final int LEVELS_DRAWN_AS_LINES = 4;

  /** Where more than this share of a level is undefined, the rest is mostly clipped noise. */
  private static final double MOSTLY = 0.5;

  @Option(
      names = "--levels",
      paramLabel = "J",
      description = "How many octaves, from Nyquist down (default: to suit the length).")
  @Nullable Integer levels;

  @Option(
      names = "--half-window",
      split = ",",
      paramLabel = "M",
      description =
          "Average over 2M+1 samples: one M for all levels, or one for each, the finest first"
              + " (default: growing with the length and the level).")
  List<Integer> halfWindows = new ArrayList<>();

  @Option(
      names = "--wavelet",
      paramLabel = "NAME",
      description = "haar, or Daubechies' db2 to db10 (default: ${DEFAULT-VALUE}).")
  String wavelet = "haar";

  @Mixin final WhitenOption whiten = new WhitenOption();

  @Override
  LswCorrelation analyse(Input input, Engine engine) {
    LswCoherence method =
        LswCoherence.standard()
            .withWavelet(DiscreteWavelet.named(wavelet))
            .withWhitening(whiten.mode);
    if (levels != null) {
      method = method.withLevels(levels);
    }
    if (!halfWindows.isEmpty()) {
      method = method.withHalfWindow(halfWindows.stream().mapToInt(Integer::intValue).toArray());
    }
    List<Signal> pair = input.signals(2);
    return method.estimate(pair.get(0), pair.get(1), engine);
  }

  @Override
  double scalarNanos(int channels) {
    return 300;
  }

  @Override
  Figure figure(LswCorrelation result, String title) {
    TimeFrequencyMap map = result.correlation();
    double[] times = map.times();
    LinePanel lines = LinePanel.of(HeatMap.TIME, "Correlation").withYRange(-1, 1);
    for (int level : levelsToDraw(result)) {
      lines = lines.withLine(label(result, level), times, result.correlation(level));
    }
    return Figure.stacked(
        "Wavelet correlation of " + title,
        HeatMap.of(map, "Correlation")
            .withRange(-1, 1)
            .withColours(Colours.DIVERGING)
            .withLogFrequency(),
        lines);
  }

  @Override
  List<String> findings(LswCorrelation result) {
    return IntStream.rangeClosed(1, result.levels())
        .mapToObj(
            level ->
                Checks.format(
                    "%s: %s; %d%% undefined, %d%% clipped.",
                    label(result, level),
                    result.undefinedShare(level) > MOSTLY
                        ? "no usable correlation"
                        : "mean correlation "
                            + Summary.number(Summary.meanOfDefined(result.correlation(level))),
                    Math.round(100 * result.undefinedShare(level)),
                    Math.round(100 * result.clippedShare(level))))
        .toList();
  }

  /** The finest levels, leaving for last those that are mostly undefined and would show nothing. */
  static List<Integer> levelsToDraw(LswCorrelation result) {
    double[] undefined =
        IntStream.rangeClosed(1, result.levels()).mapToDouble(result::undefinedShare).toArray();
    return IntStream.rangeClosed(1, result.levels())
        .boxed()
        .sorted(Comparator.comparing(level -> undefined[level - 1] > MOSTLY))
        .limit(LEVELS_DRAWN_AS_LINES)
        .sorted()
        .toList();
  }

  private static String label(LswCorrelation result, int level) {
    return "Level "
        + level
        + ", "
        + new Range(result.bandLow(level), result.bandHigh(level)).inHertz();
  }
}
