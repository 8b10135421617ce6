package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import java.util.List;

/** The figures of {@code sync}: one for a whole record, and one for two conditions. */
final class SyncFigure {
  private static final double LEVEL = 0.05;
  private static final String SINCE_EVENT = "Time from the event (s)";

  private SyncFigure() {}

  static Figure of(Request request) {
    ResultView result = request.result();
    String title = request.title(result.setting("ratio").orElse("n:m") + " phase synchronisation");
    return result.has("condition") ? comparison(result, title) : wholeRecord(result, title);
  }

  private static Figure wholeRecord(ResultView result, String title) {
    double[] times = result.times();
    double chance = result.scalar("chance");
    LinePanel index =
        LinePanel.of(HeatMap.TIME, "Index")
            .withYRange(0, 1)
            .withLine("Index", times, result.values("index"));
    return Figure.stacked(
        title,
        Double.isNaN(chance) ? index : index.withReference("Chance level", chance),
        LinePanel.of(HeatMap.TIME, "Fast rhythm (Hz)")
            .withLine("", times, result.values("fast_frequency")),
        LinePanel.of(HeatMap.TIME, "Slow rhythm (Hz)")
            .withLine("", times, result.values("slow_frequency")));
  }

  private static Figure comparison(ResultView result, String title) {
    double[] times = result.times();
    List<String> labels = Lists.split(result.setting("events").orElse("A,B"));
    return Figure.stacked(
        title,
        LinePanel.of(SINCE_EVENT, "Mean index")
            .withYRange(0, 1)
            .withLine(labels.get(0), times, result.values("mean_a"))
            .withLine(labels.get(1), times, result.values("mean_b")),
        LinePanel.of(SINCE_EVENT, "Mean slow rhythm (Hz)")
            .withLine(labels.get(0), times, result.values("slow_frequency_mean_a"))
            .withLine(labels.get(1), times, result.values("slow_frequency_mean_b")),
        LinePanel.of(SINCE_EVENT, "p-value, uncorrected")
            .withLogY()
            .withLine("Index", times, result.values("p_value"))
            .withLine("Slow rhythm", times, result.values("slow_frequency_p_value"))
            .withReference("5%", LEVEL));
  }
}
