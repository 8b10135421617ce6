package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.MultiwaveletEstimate;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "multiwavelet",
    description = "Map the coherence of two channels with orthogonal Morse wavelets.")
final class MultiwaveletCommand extends AnalysisCommand<MultiwaveletEstimate> {
  /** Finer than any picture, and far smaller than a map at every sample. */
  private static final int CONE_COLUMNS = 4000;

  @Option(
      names = "--fmin",
      paramLabel = "HZ",
      description = "The lowest frequency (default: five octaves down, if the record allows).")
  @Nullable Double lowest;

  @Option(
      names = "--fmax",
      paramLabel = "HZ",
      description = "The highest frequency (default: a quarter of the rate).")
  @Nullable Double highest;

  @Option(
      names = "--per-octave",
      paramLabel = "N",
      description = "Frequencies in each octave (default: ${DEFAULT-VALUE}).")
  int perOctave = 6;

  @Option(
      names = "--wavelets",
      paramLabel = "K",
      description = "2 to 64; more give less variance and more blur (default: ${DEFAULT-VALUE}).")
  int wavelets = 10;

  @Option(
      names = "--beta",
      paramLabel = "B",
      description = "Morse beta, 1 to 200; higher narrows the band (default: ${DEFAULT-VALUE}).")
  double beta = 9;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description = "Morse gamma, 1 to 10 (default: ${DEFAULT-VALUE}).")
  double gamma = 3;

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "Keep samples N/2, N/2+N, ... (default: ${DEFAULT-VALUE}).")
  int step = 1;

  @Mixin final WhitenOption whiten = new WhitenOption();
  @Mixin final BandOption band = new BandOption();

  /** The times of the record's first and last samples, which a stepped map does not reach. */
  private double start;

  private double end;

  /** The coherence with NaN in the cone of influence, which the summary and the trace leave out. */
  private @Nullable AgainstChance outsideCone;

  @Override
  MultiwaveletEstimate analyse(Input input, Engine engine) {
    Multiwavelet estimator = estimator();
    List<Signal> pair = input.signals(2);
    Signal x = pair.get(0);
    start = x.start();
    end = x.timeOf(x.length() - 1);
    MultiwaveletEstimate result = estimator.estimate(x, pair.get(1), engine);
    TimeFrequencyMap inner = withoutCone(result, start, end);
    band.settle(result, inner, result::chance, x.rate());
    outsideCone = new AgainstChance(inner, result.chance());
    return result;
  }

  private Multiwavelet estimator() {
    Multiwavelet estimator =
        Multiwavelet.standard()
            .withWavelets(wavelets)
            .withBeta(beta)
            .withGamma(gamma)
            .withScalesPerOctave(perOctave)
            .withStep(step)
            .withWhitening(whiten.mode);
    estimator = lowest == null ? estimator : estimator.withLowestFrequency(lowest);
    return highest == null ? estimator : estimator.withHighestFrequency(highest);
  }

  @Override
  double scalarNanos(int channels) {
    return 70.0 * wavelets * perOctave / Math.min(step, 12);
  }

  @Override
  Figure figure(MultiwaveletEstimate result, String title) {
    TimeFrequencyMap coherence = result.coherence();
    Range shown = band.shown();
    double[] times = coherence.times();
    AgainstChance judged = Objects.requireNonNull(outsideCone);
    return Figure.stacked(
        "Multiwavelet coherence of " + title,
        HeatMap.of(coherence, "Coherence")
            .withRange(0, 1)
            .withLogFrequency()
            .withShade("Cone of influence", cone(result, start, end)),
        judged
            .trace(shown, band.label())
            .withBand(
                "95% limits of its cells",
                times, shown.trace(result.lower()), shown.trace(result.upper())),
        judged.byFrequency().withLogX());
  }

  private static TimeFrequencyMap withoutCone(
      MultiwaveletEstimate result, double start, double end) {
    TimeFrequencyMap map = result.coherence();
    double[] edge = result.edge();
    double[] times = map.times();
    double[] cells = map.values().clone();
    for (int t = 0; t < times.length; t++) {
      // The cone is widest in the lowest row.
      for (int f = 0;
          f < edge.length && Math.min(times[t] - start, end - times[t]) < edge[f];
          f++) {
        cells[t * edge.length + f] = Double.NaN;
      }
    }
    return TimeFrequencyMap.of(times, map.frequencies(), cells);
  }

  /** 1 where an end of the record affects the estimate, and 0 elsewhere. */
  static TimeFrequencyMap cone(MultiwaveletEstimate result, double start, double end) {
    double[] edge = result.edge();
    double[] times = new double[CONE_COLUMNS];
    Arrays.setAll(times, t -> start + (end - start) * t / (CONE_COLUMNS - 1));
    double[] mask = new double[CONE_COLUMNS * edge.length];
    Arrays.setAll(
        mask,
        cell -> {
          double time = times[cell / edge.length];
          return Math.min(time - start, end - time) < edge[cell % edge.length] ? 1 : 0;
        });
    return TimeFrequencyMap.of(times, result.coherence().frequencies(), mask);
  }

  @Override
  List<String> findings(MultiwaveletEstimate result) {
    return List.of(
        Objects.requireNonNull(outsideCone).finding(band),
        "Cells in the cone of influence are left out of that.");
  }
}
