package io.github.cohtrack.jmh.oscillation;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.Signal;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.oscillation.SynchronyComparison;
import io.github.cohtrack.oscillation.TrialComparison;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.LinePanel;
import io.github.cohtrack.simulate.ThetaGamma;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Compares tracking with fixed bands on simulated theta-gamma coupling, and checks the test. */
final class SynchronyStudy {
  private static final PhaseSynchrony TRACKED = PhaseSynchrony.ofRatio(7, 1).withMirroredStart(0.5);
  private static final PhaseSynchrony FIXED = TRACKED.withFixedBands(true);
  private static final int TRIALS = 270;
  private static final int EXPERIMENTS = 200;
  private static final int SMALL_SET = 30;
  private static final double HEADLINE_AMPLITUDE = 0.6;

  /** The windows centred from 2.2 to 3.4 s, when the trackers have settled. */
  private static final int SETTLED_FROM = 500;

  private static final int SETTLED_TO = 800;

  private SynchronyStudy() {}

  static void addTo(ReportFile report) {
    report
        .heading("7:1 coupling: tracking against fixed bands")
        .paragraph(
            ("%d trials a condition from `ThetaGamma`, at the paper's settings. In A, gamma is"
                    + " locked to theta. In B it is absent, or present but unlocked. The noise has"
                    + " variance 1, of which 0.4 lies in the gamma band. The table averages over the"
                    + " windows centred from 2.2 to 3.4 s.")
                .formatted(TRIALS));
    draw(report);
    List<List<String>> rows = new ArrayList<>();
    for (boolean absent : new boolean[] {true, false}) {
      for (double amplitude : new double[] {0.3, 0.45, HEADLINE_AMPLITUDE, 1, 2}) {
        rows.add(row(amplitude, absent));
      }
    }
    report.table(
        List.of(
            "Gamma in B",
            "Gamma amplitude",
            "Index A, B: tracked",
            "fixed",
            "Welch's t: tracked",
            "fixed"),
        rows);
    report.paragraph(
        "The case in the picture was chosen, after a search, as one where tracking helps. It is not"
            + " the rule: tracking gains only once it has found the rhythm, and only while noise is"
            + " what limits the fixed bands.");
    calibration(report);
  }

  private static SynchronyComparison compare(
      PhaseSynchrony method, List<Signal> a, List<Signal> b) {
    return SynchronyComparison.of(method.measureTrials(a, a), method.measureTrials(b, b));
  }

  private static List<SynchronyComparison> bothWays(double amplitude, boolean absent) {
    List<Signal> a = ThetaGamma.locked(TRIALS, amplitude, 1);
    List<Signal> b = ThetaGamma.unlocked(TRIALS, absent ? 0 : amplitude, 2);
    return List.of(compare(TRACKED, a, b), compare(FIXED, a, b));
  }

  private static List<String> row(double amplitude, boolean absent) {
    List<SynchronyComparison> results = bothWays(amplitude, absent);
    List<String> row =
        new ArrayList<>(List.of(absent ? "absent" : "unlocked", fixed(amplitude, 2)));
    results.forEach(one -> row.add(settled(one.meanA(), 2) + ", " + settled(one.meanB(), 2)));
    results.forEach(one -> row.add(settled(one.indexTest().t(), 1)));
    return row;
  }

  private static String settled(double[] series, int decimals) {
    return fixed(Arrays.stream(series, SETTLED_FROM, SETTLED_TO).average().orElseThrow(), decimals);
  }

  private static void draw(ReportFile report) {
    List<SynchronyComparison> results = bothWays(HEADLINE_AMPLITUDE, true);
    LinePanel indices = LinePanel.of("Time (s)", "Mean index").withYRange(0, 1);
    LinePanel tests = LinePanel.of("Time (s)", "Welch's t");
    List<String> names = List.of("Tracked", "Fixed bands");
    double[] times = results.get(0).times();
    for (int i = 0; i < 2; i++) {
      indices = indices.withLine(names.get(i) + ", A", times, results.get(i).meanA());
      tests = tests.withLine(names.get(i), times, results.get(i).indexTest().t());
    }
    for (int i = 0; i < 2; i++) {
      indices = indices.withLine(names.get(i) + ", B", times, results.get(i).meanB());
    }
    Figure.stacked("Gamma of amplitude 0.6, locked in A and absent in B", indices, tests)
        .write(ReportFile.beside("oscillations-sync.png"));
    report.image("The index and its test over time", "oscillations-sync.png");
  }

  private static void calibration(ReportFile report) {
    report
        .heading("With no difference between conditions")
        .paragraph(
            ("%d experiments with %d trials a condition, gamma amplitude 0.6. The shares are of all"
                    + " windows, at p < 0.05. The windows of one experiment are correlated, so a share"
                    + " near 5%% is uncertain by up to 1.5 points (one standard error). Locked rows"
                    + " share their theta rhythms, as do unlocked ones.")
                .formatted(EXPERIMENTS, SMALL_SET))
        .table(
            List.of(
                "Phases",
                "Gamma in both",
                "Index test rejects",
                "Theta frequency test rejects",
                "Jarque-Bera rejects the index"),
            List.of(
                rejections("tracked", TRACKED, true),
                rejections("tracked", TRACKED, false),
                rejections("fixed bands", FIXED, true),
                rejections("fixed bands", FIXED, false)));
  }

  private static List<String> rejections(String name, PhaseSynchrony method, boolean locked) {
    long[] rejected = new long[3];
    long tests = 0;
    for (int seed = 0; seed < EXPERIMENTS; seed++) {
      List<Signal> all =
          locked
              ? ThetaGamma.locked(2 * SMALL_SET, HEADLINE_AMPLITUDE, seed)
              : ThetaGamma.unlocked(2 * SMALL_SET, HEADLINE_AMPLITUDE, seed);
      SynchronyComparison result =
          compare(method, all.subList(0, SMALL_SET), all.subList(SMALL_SET, all.size()));
      TrialComparison index = result.indexTest();
      rejected[0] += significant(index.pValue());
      rejected[1] += significant(result.slowFrequencyTest().pValue());
      rejected[2] += significant(index.normalityA());
      tests += index.pValue().length;
    }
    List<String> row = new ArrayList<>(List.of(name, locked ? "locked" : "unlocked"));
    for (long count : rejected) {
      row.add(OscillationReport.percent(count, tests));
    }
    return row;
  }

  private static long significant(double[] pValues) {
    return Arrays.stream(pValues).filter(p -> p < 0.05).count();
  }
}
