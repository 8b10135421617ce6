package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.internal.methods.LswMethod;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.Colours;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The figure of {@code lsw}. */
public final class LswFigure {
  private static final int LEVELS_DRAWN_AS_LINES = 4;

  private LswFigure() {}

  static Figure of(Request request) {
    ResultView result = request.result();
    LinePanel lines = LinePanel.of(HeatMap.TIME, "Correlation").withYRange(-1, 1);
    for (int row : rowsToDraw(result)) {
      lines =
          lines.withLine(
              LswMethod.label(result, row), result.times(), result.column("correlation", row));
    }
    return Figure.stacked(
        request.title("Wavelet correlation"),
        HeatMap.of(result.map("correlation"), "Correlation")
            .withRange(-1, 1)
            .withColours(Colours.DIVERGING)
            .withLogFrequency(),
        lines);
  }

  /**
   * Chooses the map's rows to draw as lines. It prefers the finest levels, but takes mostly
   * undefined ones last, as they would show nothing.
   */
  public static List<Integer> rowsToDraw(ResultView result) {
    double[] undefined = result.values("undefined_share");
    return IntStream.range(0, undefined.length)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(
                    row -> undefined[row] > LswMethod.MOSTLY_UNDEFINED)
                .thenComparing(Comparator.reverseOrder()))
        .limit(LEVELS_DRAWN_AS_LINES)
        .sorted(Comparator.reverseOrder())
        .toList();
  }
}
