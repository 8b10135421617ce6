package io.github.cohtrack.cli;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A table's first signals, one to a panel, and then any truth that is a few values at each time.
 */
final class SignalPlot {
  private static final int MOST_SERIES = 8;

  private SignalPlot() {}

  static Figure of(SignalTable table, String title) {
    List<NamedArray> arrays = table.arrays();
    double[] times = arrays.get(0).values();
    NamedArray signals = arrays.get(1);
    List<String> names = Labels.split(table.settings().getOrDefault("channels", ""));
    List<LinePanel> panels = new ArrayList<>();
    for (int i = 0; i < Math.min(names.size(), MOST_SERIES); i++) {
      panels.add(LinePanel.of(HeatMap.TIME, names.get(i)).withLine("", times, column(signals, i)));
    }
    for (NamedArray array : arrays.subList(2, arrays.size())) {
      if (array.dimensions().indexOf(NamedArray.TIME) == 0 && width(array) <= MOST_SERIES) {
        LinePanel panel = LinePanel.of(HeatMap.TIME, array.name());
        for (int i = 0; i < width(array); i++) {
          String name = width(array) == 1 ? "" : array.dimensions().get(1) + " " + (i + 1);
          panel = panel.withLine(name, times, column(array, i));
        }
        panels.add(panel);
      }
    }
    String cut = names.size() > MOST_SERIES ? " (the first " + MOST_SERIES + ")" : "";
    return Figure.grid(title + cut, 1, panels);
  }

  private static int width(NamedArray array) {
    return array.values().length / array.shape()[0];
  }

  private static double[] column(NamedArray array, int index) {
    int width = width(array);
    double[] column = new double[array.shape()[0]];
    Arrays.setAll(column, row -> array.values()[row * width + index]);
    return column;
  }
}
