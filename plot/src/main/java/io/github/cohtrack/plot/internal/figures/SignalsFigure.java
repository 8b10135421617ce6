package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import io.github.cohtrack.plot.internal.Panel;
import java.util.ArrayList;
import java.util.List;

/**
 * The figure of a table of signals. Each of the first signals has a panel, as has any further array
 * with a few values at each time, such as a simulation's truth.
 */
final class SignalsFigure {
  private SignalsFigure() {}

  static boolean suits(ResultView result) {
    return result.has("signals")
        && result.array("signals").dimensions().equals(List.of(NamedArray.TIME, "channel"))
        && result.has(NamedArray.TIME)
        && result.setting("channels").isPresent();
  }

  static Figure of(Request request) {
    ResultView table = request.result();
    List<String> names = Lists.split(table.setting("channels").orElse(""));
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < Math.min(names.size(), ArraysFigure.MOST_LINES); i++) {
      panels.add(
          LinePanel.of(HeatMap.TIME, names.get(i))
              .withLine("", table.times(), table.column("signals", i)));
    }
    for (NamedArray array : table.result().arrays()) {
      boolean overTime = array.dimensions().indexOf(NamedArray.TIME) == 0;
      if (overTime && !array.name().matches("time|signals") && ArraysFigure.fitsAsLines(array)) {
        panels.add(ArraysFigure.lines(table, array));
      }
    }
    String cut =
        names.size() > ArraysFigure.MOST_LINES
            ? " (the first " + ArraysFigure.MOST_LINES + ")"
            : "";
    return Figure.grid((request.subject() + cut).strip(), 1, panels);
  }
}
