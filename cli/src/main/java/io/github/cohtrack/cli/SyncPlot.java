package io.github.cohtrack.cli;

import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import io.github.cohtrack.oscillation.SynchronyComparison;
import io.github.cohtrack.oscillation.SynchronyIndex;
import io.github.cohtrack.oscillation.TrialComparison;
import java.util.List;

/** The pictures of {@code sync}. */
final class SyncPlot {
  static final double LEVEL = 0.05;

  private static final String SINCE_EVENT = "Time from the event (s)";

  private SyncPlot() {}

  static Figure of(SynchronyIndex result, String title) {
    double[] times = result.times();
    LinePanel index =
        LinePanel.of(HeatMap.TIME, "Index")
            .withYRange(0, 1)
            .withLine("Index", times, result.index());
    return Figure.stacked(
        title,
        Double.isNaN(result.chance())
            ? index
            : index.withReference("Chance level", result.chance()),
        LinePanel.of(HeatMap.TIME, "Fast rhythm (Hz)").withLine("", times, result.fastFrequency()),
        LinePanel.of(HeatMap.TIME, "Slow rhythm (Hz)").withLine("", times, result.slowFrequency()));
  }

  static Figure of(SynchronyComparison result, List<String> labels, String title) {
    double[] times = result.times();
    TrialComparison slow = result.slowFrequencyTest();
    return Figure.stacked(
        title,
        LinePanel.of(SINCE_EVENT, "Mean index")
            .withYRange(0, 1)
            .withLine(labels.get(0), times, result.meanA())
            .withLine(labels.get(1), times, result.meanB()),
        LinePanel.of(SINCE_EVENT, "Mean slow rhythm (Hz)")
            .withLine(labels.get(0), times, slow.meanA())
            .withLine(labels.get(1), times, slow.meanB()),
        LinePanel.of(SINCE_EVENT, "p-value, uncorrected")
            .withLogY()
            .withLine("Index", times, result.indexTest().pValue())
            .withLine("Slow rhythm", times, slow.pValue())
            .withReference("5%", LEVEL));
  }
}
