package io.github.cohtrack.jmh.lsw;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.LswCorrelation;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.LinePanel;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.LswPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.wavelet.DiscreteWavelet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes how accurate locally stationary wavelet coherence is, level by level. */
public final class LswReport {
  private static final int SEEDS = 100;
  private static final int LEVELS = 7;
  private static final int STEP_SEEDS = 1000;
  private static final int STEP_LENGTH = 4096;
  private static final int STEP_HALF_WINDOW = 400;
  private static final LswCoherence HAAR =
      LswCoherence.standard().withLevels(LEVELS).withWhitening(Whitening.OFF);
  private static final LswCoherence DB4 = HAAR.withWavelet(DiscreteWavelet.daubechies(4));

  private LswReport() {}

  public static void main(String[] args) {
    ReportFile report = new ReportFile("lsw", "Locally stationary wavelet coherence");
    report
        .heading("The paper's example")
        .paragraph(
            ("2048 samples whose correlation goes from 0.2 to 0.8 and back, on %d Haar levels, over"
                    + " %d seeds. The error is that of the defined cells, after clipping.")
                .formatted(LEVELS, SEEDS));
    draw(report);
    accuracy(report.paragraph("With the paper's half-window:"), HAAR.withHalfWindow(200));
    accuracy(report.paragraph("With the default half-windows:"), HAAR);
    whiteNoise(report);
    step(report);
    report.write();
  }

  private static void draw(ReportFile report) {
    LswPair pair = LswPair.triangle(1);
    LswCorrelation result = HAAR.withHalfWindow(200).estimate(pair.x(), pair.y());
    double[] times = result.correlation().times();
    List<LinePanel> panels =
        IntStream.of(1, 3, 5, 7)
            .mapToObj(
                level ->
                    LinePanel.of("Sample", "Correlation")
                        .withTitle("Level " + level)
                        .withYRange(-1.05, 1.05)
                        .withLine("Estimate", times, result.correlation(level))
                        .withReference("Truth", times, pair.truth(level)))
            .toList();
    Figure.grid("Half-window 200, seed 1", 2, panels).write(ReportFile.beside("lsw-example.png"));
    report.image("Estimated and true correlation on four levels", "lsw-example.png");
  }

  private static void accuracy(ReportFile report, LswCoherence method) {
    List<LswPair> pairs = IntStream.range(0, SEEDS).mapToObj(LswPair::triangle).toList();
    List<LswCorrelation> results = pairs.stream().map(p -> method.estimate(p.x(), p.y())).toList();
    List<List<String>> rows = new ArrayList<>();
    for (int level = 1; level <= LEVELS; level++) {
      int j = level;
      double[] truth = pairs.get(0).truth(j);
      double squared =
          results.stream()
              .map(result -> result.correlation(j))
              .flatMapToDouble(
                  found -> IntStream.range(0, found.length).mapToDouble(n -> found[n] - truth[n]))
              .filter(Double::isFinite)
              .map(error -> error * error)
              .average()
              .orElseThrow();
      rows.add(
          List.of(
              "" + j,
              "" + results.get(0).halfWindow(j),
              fixed(Math.sqrt(squared), 3),
              fixed(100 * results.stream().mapToDouble(r -> r.undefinedShare(j)).sum() / SEEDS, 1)
                  + "%",
              fixed(100 * results.stream().mapToDouble(r -> r.clippedShare(j)).sum() / SEEDS, 1)
                  + "%"));
    }
    report.table(List.of("Level", "Half-window", "RMS error", "Undefined", "Clipped"), rows);
  }

  private static void whiteNoise(ReportFile report) {
    report
        .heading("White noise")
        .paragraph(
            "The mean spectrum of 4 million samples of unit white noise, times 2^level, which"
                + " should give 1. The correction knows only the levels that are analysed, so the"
                + " last ones also take up power from below.")
        .table(header(), List.of(scaledSpectrum("haar", HAAR), scaledSpectrum("db4", DB4)));
  }

  private static List<String> header() {
    List<String> header = new ArrayList<>(List.of("Wavelet"));
    IntStream.rangeClosed(1, LEVELS).forEach(level -> header.add("Level " + level));
    return header;
  }

  private static List<String> scaledSpectrum(String name, LswCoherence method) {
    int records = 20;
    double[] sums = new double[LEVELS];
    for (int seed = 0; seed < records; seed++) {
      CoupledPair noise = Scenarios.uncoupled(seed);
      double[] means = method.estimate(noise.x(), noise.y()).spectrumX().timeMean();
      Arrays.setAll(sums, j -> sums[j] + means[LEVELS - 1 - j]);
    }
    List<String> row = new ArrayList<>(List.of(name));
    IntStream.range(0, LEVELS)
        .forEach(j -> row.add(fixed(Math.scalb(sums[j], j + 1) / records, 3)));
    return row;
  }

  private static void step(ReportFile report) {
    report
        .heading("A step in correlation")
        .paragraph(
            ("White noise, and a copy whose sign flips in the middle of %d samples, with a"
                    + " half-window of %d. The table gives how many samples late the cross-spectrum,"
                    + " averaged over %d seeds, changes sign.")
                .formatted(STEP_LENGTH, STEP_HALF_WINDOW, STEP_SEEDS))
        .table(header(), List.of(delays("haar", HAAR), delays("db4", DB4)));
  }

  private static List<String> delays(String name, LswCoherence method) {
    double[][] sums = new double[LEVELS][2 * STEP_HALF_WINDOW];
    for (int seed = 0; seed < STEP_SEEDS; seed++) {
      Signal x = Scenarios.following(new double[STEP_LENGTH], 1, seed).x();
      double[] y = x.samples().clone();
      Arrays.setAll(y, n -> n < STEP_LENGTH / 2 ? -y[n] : y[n]);
      TimeFrequencyMap cross =
          method.withHalfWindow(STEP_HALF_WINDOW).estimate(x, Signal.of(y, 1)).crossSpectrum();
      for (int j = 0; j < LEVELS; j++) {
        for (int n = 0; n < sums[j].length; n++) {
          sums[j][n] += cross.get(STEP_LENGTH / 2 - STEP_HALF_WINDOW + n, LEVELS - 1 - j);
        }
      }
    }
    List<String> row = new ArrayList<>(List.of(name));
    for (double[] level : sums) {
      row.add("" + (Arrays.stream(level).filter(sum -> sum < 0).count() - STEP_HALF_WINDOW));
    }
    return row;
  }
}
