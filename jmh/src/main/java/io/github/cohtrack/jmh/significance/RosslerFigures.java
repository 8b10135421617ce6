package io.github.cohtrack.jmh.significance;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.signal.AnalyticSignal;
import io.github.cohtrack.significance.ComplexSeries;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.SeriesCoherence;
import io.github.cohtrack.significance.Surrogates;
import io.github.cohtrack.significance.TestedSeries;
import io.github.cohtrack.simulate.Rossler;
import io.github.cohtrack.simulate.SignalPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The whole-record phase coherence of the Rössler system, beside the figures of Sheppard et al. */
final class RosslerFigures {
  private static final int RUNS = 24;
  private static final int SURROGATES_OF_A_RUN = 10;
  private static final double KEPT_RATE = 0.05;
  private static final SeriesCoherence TEST = SeriesCoherence.wholeRecord();

  private RosslerFigures() {}

  static void addTo(ReportFile report, Engine engine) {
    List<SignalPair> runs = IntStream.range(0, RUNS).mapToObj(Rossler::simulate).toList();
    List<ComplexSeries> xs = runs.stream().map(run -> phases(run.x(), engine)).toList();
    List<ComplexSeries> ys = runs.stream().map(run -> phases(run.y(), engine)).toList();
    List<TestedSeries> moments = new ArrayList<>();
    List<TestedSeries> shifts = new ArrayList<>();
    List<TestedSeries> unrelated = new ArrayList<>();
    List<TestedSeries> aaft = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      ComplexSeries x = xs.get(i);
      moments.add(TEST.withNull(NullModel.moments()).test(x, ys.get(i), engine));
      shifts.add(TEST.test(x, ys.get(i), engine));
      for (int other = 1; other < RUNS; other++) {
        unrelated.add(TEST.test(x, ys.get((i + other) % RUNS), engine));
      }
      Surrogates surrogates = Surrogates.aaft(runs.get(i).y());
      for (int draw = 0; draw < SURROGATES_OF_A_RUN; draw++) {
        Signal surrogate = surrogates.draw((long) i * SURROGATES_OF_A_RUN + draw);
        aaft.add(TEST.test(x, phases(surrogate, engine), engine));
      }
    }
    report.heading("The Rössler system");
    report.paragraph(
        "Whole-record phase coherence of the Hilbert phases of x and y, thinned to 0.05 Hz. The"
            + " paper shows one run. Here are "
            + RUNS
            + " runs; where each has a figure of its own, the table gives the median and the"
            + " range.");
    report.table(
        List.of("", "Mean", "Sd", "Paper's mean", "Paper's sd"),
        List.of(
            List.of(
                "x with its own y", spread(values(shifts, TestedSeries::mean)), "", "0.988", ""),
            ofNull("moments null", moments, "0.653", "0.191"),
            ofNull("shift null", shifts, "", ""),
            ofSample("x with the y of another run (the truth)", unrelated, "0.539", "0.187"),
            ofSample("x with AAFT surrogates of y", aaft, "0.302", "0.143")));
    report.paragraph(
        "The shift null's sd describes one pair's own shifts, and not the spread between runs. Its"
            + " rank test gave p ≤ 0.05 for "
            + rejected(unrelated)
            + " unrelated pairs, and for "
            + rejected(shifts)
            + " pairs from one run.");
  }

  private static String rejected(List<TestedSeries> all) {
    return all.stream().filter(one -> one.meanPValue() <= 0.05).count() + " of the " + all.size();
  }

  private static ComplexSeries phases(Signal signal, Engine engine) {
    double[] phase = AnalyticSignal.of(signal, engine).phase();
    int step = (int) Math.round(signal.rate() / KEPT_RATE);
    return ComplexSeries.ofPhases(
        IntStream.range(0, phase.length / step).mapToDouble(n -> phase[n * step]).toArray());
  }

  private static List<String> ofNull(String name, List<TestedSeries> all, String mean, String sd) {
    double[] means = values(all, TestedSeries::nullMean);
    String label =
        name + (means.length < all.size() ? " (" + means.length + " runs allow it)" : "");
    return List.of(label, spread(means), spread(values(all, TestedSeries::nullSd)), mean, sd);
  }

  private static List<String> ofSample(
      String name, List<TestedSeries> all, String mean, String sd) {
    double[] values = values(all, TestedSeries::mean);
    double average = Arrays.stream(values).average().orElseThrow();
    double square = Arrays.stream(values).map(value -> value * value).average().orElseThrow();
    return List.of(
        name, fixed(average, 3), fixed(Math.sqrt(square - average * average), 3), mean, sd);
  }

  private static double[] values(List<TestedSeries> all, ToDoubleFunction<TestedSeries> value) {
    return all.stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray();
  }

  private static String spread(double[] sorted) {
    int last = sorted.length - 1;
    double median = (sorted[last / 2] + sorted[(last + 1) / 2]) / 2;
    return fixed(median, 3) + " (" + fixed(sorted[0], 3) + " to " + fixed(sorted[last], 3) + ")";
  }
}
