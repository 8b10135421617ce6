package io.github.cohtrack.jmh.wavelet;

import static io.github.cohtrack.jmh.wavelet.AccuracyStudy.LONG_SEGMENT;

import io.github.cohtrack.Engine;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.jmh.wavelet.AccuracyStudy.Scenario;
import io.github.cohtrack.jmh.wavelet.AccuracyStudy.Score;
import io.github.cohtrack.jmh.wavelet.Estimator.Tracker;
import io.github.cohtrack.jmh.wavelet.Estimator.Wavelets;
import io.github.cohtrack.plot.internal.BoxPanel;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.LinePanel;
import io.github.cohtrack.simulate.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The counterparts of the paper's box plots, and of its histogram of P. */
final class AccuracyFigures {
  private static final String ERROR = "RMS error";

  private final AccuracyStudy study;

  AccuracyFigures(AccuracyStudy study) {
    this.study = study;
  }

  Figure methods() {
    return Figure.stacked(
        "Error of the mean over 31 frequencies",
        byMethod(Scenario.SLOW, ERROR, Score::error).withTitle("Scenario 1: 20 s triangle"),
        byMethod(Scenario.FAST, ERROR, Score::error).withTitle("Scenario 2: 2 s triangle"),
        byMethod(Scenario.DROPS, ERROR, Score::error).withTitle("Scenario 3: ramps and drops"));
  }

  Figure segments() {
    BoxPanel slow = BoxPanel.of("Segment length T", ERROR).withTitle("Scenario 1, all frequencies");
    for (int segment : Estimator.SEGMENTS) {
      double[] errors =
          study.values(Scenario.SLOW, Tracker.withSegment(segment), Score::errorOverAll);
      slow = slow.withBox(String.valueOf(segment), "", errors);
    }
    BoxPanel zero = BoxPanel.of("", ERROR).withTitle("Zero coherence");
    for (int segment : List.of(Paper.SEGMENT, LONG_SEGMENT)) {
      zero = zero.withBox("T = " + segment, "", atZero(Tracker.withSegment(segment)));
    }
    for (int count : List.of(5, 10)) {
      zero = zero.withBox("K = " + count, "", atZero(new Wavelets(count, LONG_SEGMENT)));
    }
    return Figure.sideBySide("The effect of the segment length", slow, zero);
  }

  Figure frequencies() {
    return Figure.grid(
        "Error at single frequencies",
        2,
        List.of(
            byFrequency(Scenario.SLOW, Estimator.SMOOTHED).withTitle("Scenario 1, z-tracker"),
            byFrequency(Scenario.SLOW, Estimator.TEN).withTitle("Scenario 1, K = 10"),
            byFrequency(Scenario.FAST, Estimator.SMOOTHED).withTitle("Scenario 2, z-tracker"),
            byFrequency(Scenario.FAST, Estimator.TEN).withTitle("Scenario 2, K = 10")));
  }

  Figure variance() {
    double[] variance =
        Estimator.SMOOTHED.run(Scenarios.slowTriangle(1), Engine.standard()).variance();
    double width = 0.005;
    double[] shares = new double[(int) (AccuracyStudy.quantile(variance, 1) / width) + 2];
    for (double value : variance) {
      shares[(int) (value / width)] += 1.0 / variance.length;
    }
    double[] centres = new double[shares.length];
    Arrays.setAll(centres, bin -> (bin + 0.5) * width);
    double tenWavelets = study.median(Scenario.SLOW, Estimator.TEN, Score::medianVariance);
    return Figure.stacked(
        "The variance of z in scenario 1",
        byMethod(Scenario.SLOW, "Median variance", Score::medianVariance),
        LinePanel.of("P", "Share of segments")
            .withLine("One trial, α = 0.9, smoothed", centres, shares)
            .withMarker("K = 10", tenWavelets));
  }

  private double[] atZero(Estimator estimator) {
    return study.values(Scenario.ZERO, estimator, Score::error);
  }

  private BoxPanel byMethod(Scenario scenario, String label, ToDoubleFunction<Score> measure) {
    BoxPanel panel = BoxPanel.of("", label);
    for (double alpha : Estimator.ALPHAS) {
      for (boolean causal : List.of(true, false)) {
        double[] values = study.values(scenario, Tracker.withAlpha(alpha, causal), measure);
        panel = panel.withBox("α = " + alpha, causal ? "Causal" : "Smoothed", values);
      }
    }
    for (Wavelets wavelets : List.of(Estimator.FIVE, Estimator.TEN)) {
      double[] values = study.values(scenario, wavelets, measure);
      panel = panel.withBox("K = " + wavelets.count(), "Multiwavelet", values);
    }
    return panel;
  }

  private BoxPanel byFrequency(Scenario scenario, Estimator estimator) {
    double[] hertz =
        estimator.run(Scenarios.uncoupled(1), Engine.standard()).coherence().frequencies();
    BoxPanel panel = BoxPanel.of("Frequency (Hz)", ERROR).withYRange(0.09, 0.27);
    for (int f = 0; f < Paper.SCALES; f += 3) {
      int row = f;
      double[] errors = study.values(scenario, estimator, s -> s.errorByFrequency().get(row));
      panel = panel.withBox(ReportFile.fixed(hertz[row], 0), "", errors);
    }
    return panel;
  }
}
