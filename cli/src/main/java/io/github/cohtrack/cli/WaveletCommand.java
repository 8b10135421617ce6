package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "wavelet",
    description = "Measure the wavelet coherence of two channels, and test it against chance.")
final class WaveletCommand extends AnalysisCommand<TestedCoherence> {
  private static final double FALSE_DISCOVERY_RATE = 0.05;
  private static final double LEVEL = 0.05;

  @Option(
      names = "--fmin",
      paramLabel = "HZ",
      description = "The lowest frequency (default: up to five octaves below --fmax).")
  @Nullable Double lowest;

  @Option(
      names = "--fmax",
      paramLabel = "HZ",
      description = "The highest frequency (default: a quarter of the rate).")
  @Nullable Double highest;

  @Option(
      names = "--periods",
      paramLabel = "P",
      description = "The window, in periods of each frequency (default: 12).")
  @Nullable Double periods;

  @Option(names = "--whole-record", description = "Use one window for the whole record.")
  boolean wholeRecord;

  @Option(names = "--phase-only", description = "Ignore amplitudes: measure phase coherence.")
  boolean phaseOnly;

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "Keep every N-th sample in the maps (default: three in the shortest period).")
  @Nullable Integer step;

  @Option(
      names = "--null",
      paramLabel = "KIND",
      description = "How chance is estimated: shift (default), moments, aaft or fourier.")
  String model = "shift";

  @Option(
      names = "--shifts",
      paramLabel = "N",
      description = "For shift: the most shifts at a frequency (default: ${DEFAULT-VALUE}).")
  int shifts = 1000;

  @Option(
      names = "--surrogates",
      paramLabel = "N",
      description = "For aaft and fourier: how many (default: ${DEFAULT-VALUE}).")
  int surrogates = 1000;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For aaft and fourier: their seed (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Override
  TestedCoherence analyse(Input input, Engine engine) {
    WaveletCoherence test = estimator();
    List<Signal> pair = input.signals(2);
    return test.test(pair.get(0), pair.get(1), engine);
  }

  private WaveletCoherence estimator() {
    Checks.require(
        !wholeRecord || (periods == null && step == null),
        "--whole-record has one window, so --periods and --step mean nothing. Leave them out.");
    WaveletCoherence test = WaveletCoherence.standard().withPhaseOnly(phaseOnly).withNull(chance());
    test = lowest == null ? test : test.withLowestFrequency(lowest);
    test = highest == null ? test : test.withHighestFrequency(highest);
    test = periods == null ? test : test.withPeriods(periods);
    test = step == null ? test : test.withStep(step);
    return wholeRecord ? test.withWholeRecord() : test;
  }

  private NullModel chance() {
    return switch (model.toLowerCase(Locale.ROOT)) {
      case "shift" -> NullModel.shifts(shifts);
      case "moments" -> NullModel.moments();
      case "aaft" -> NullModel.aaft(surrogates, seed);
      case "fourier" -> NullModel.fourier(surrogates, seed);
      default ->
          throw Checks.invalid("--null is '%s'. Give shift, moments, aaft or fourier.", model);
    };
  }

  @Override
  Figure figure(TestedCoherence result, String title) {
    String heading = (phaseOnly ? "Wavelet phase coherence of " : "Wavelet coherence of ") + title;
    if (wholeRecord) {
      return Figure.stacked(heading, byFrequency(result));
    }
    TimeFrequencyMap p = result.coherencePValue();
    double[] byChance = Arrays.stream(p.values()).map(value -> value < LEVEL ? 0 : 1).toArray();
    HeatMap map =
        HeatMap.of(result.coherence(), "Coherence")
            .withRange(0, 1)
            .withLogFrequency()
            .withShade(
                "No more than chance (p ≥ 0.05)",
                TimeFrequencyMap.of(p.times(), p.frequencies(), byChance));
    return Figure.stacked(heading, map, byFrequency(result));
  }

  private LinePanel byFrequency(TestedCoherence result) {
    double[] hertz = result.frequencies();
    double[] mean = result.meanCoherence();
    double[] q = result.meanCoherenceQValue();
    double[] found = new double[hertz.length];
    Arrays.setAll(found, row -> q[row] <= FALSE_DISCOVERY_RATE ? mean[row] : Double.NaN);
    return LinePanel.of(HeatMap.FREQUENCY, "Mean coherence")
        .withLogX()
        .withYRange(0, 1)
        .withLine("Observed", hertz, mean)
        .withPoints("Significant at 5% FDR", hertz, found)
        .withReference("Chance level of the mean", hertz, result.meanChance());
  }

  @Override
  List<String> findings(TestedCoherence result) {
    double[] hertz = result.frequencies();
    double[] q = result.meanCoherenceQValue();
    double[] p = result.meanCoherencePValue();
    if (Arrays.stream(p).allMatch(Double::isNaN)) {
      return List.of("No frequency could be tested.");
    }
    IntPredicate found = row -> q[row] <= FALSE_DISCOVERY_RATE;
    if (IntStream.range(0, q.length).anyMatch(found)) {
      return List.of("Coupled, at a false discovery rate of 5%: " + bands(hertz, found) + ".");
    }
    double least = Arrays.stream(p).filter(Double::isFinite).min().orElseThrow();
    return List.of(
        Checks.format(
            "No frequency is coupled at a false discovery rate of 5%%. The least p, uncorrected, is"
                + " %s at %s.",
            Summary.number(least), bands(hertz, row -> p[row] == least)));
  }

  /** Such as "0.52 to 0.7 Hz, 1.2 Hz". */
  private static String bands(double[] hertz, IntPredicate chosen) {
    List<String> bands = new ArrayList<>();
    int from = 0;
    for (int row = 0; row < hertz.length; row++) {
      if (!chosen.test(row)) {
        from = row + 1;
      } else if (row == hertz.length - 1 || !chosen.test(row + 1)) {
        String start = from == row ? "" : Summary.number(hertz[from]) + " to ";
        bands.add(start + Summary.number(hertz[row]) + " Hz");
      }
    }
    return String.join(", ", bands);
  }
}
