package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import io.github.cohtrack.plot.internal.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The figure of a result that has none of its own: a panel for each of its first arrays. */
final class ArraysFigure {
  static final int MOST_LINES = 8;
  private static final int MOST_PANELS = 4;

  private ArraysFigure() {}

  static Figure of(Request request) {
    ResultView result = request.result();
    List<NamedArray> drawable =
        result.result().arrays().stream()
            .filter(array -> !array.dimensions().equals(List.of(array.name())))
            .filter(array -> Arrays.stream(array.shape()).allMatch(length -> length > 0))
            .toList();
    boolean onlyScalars = drawable.stream().allMatch(array -> array.dimensions().isEmpty());
    Checks.require(
        !drawable.isEmpty(),
        "A %s result has no values to draw. Write it to a file instead.",
        result.result().method());
    List<Panel> panels =
        onlyScalars
            ? List.of(scalars(drawable))
            : drawable.stream()
                .filter(array -> !array.dimensions().isEmpty())
                .limit(MOST_PANELS)
                .map(array -> panel(result, array))
                .toList();
    return Figure.grid(request.title(result.result().method()), 1, panels);
  }

  static boolean fitsAsLines(NamedArray array) {
    return widthOf(array) <= MOST_LINES;
  }

  /** A line along the first dimension for each of the array's first columns. */
  static LinePanel lines(ResultView result, NamedArray array) {
    String dimension = array.dimensions().get(0);
    int length = array.shape()[0];
    int width = widthOf(array);
    double[] axis = axisOf(result, dimension, length);
    double[] values = array.values();
    LinePanel panel =
        LinePanel.of(
            labelOf(dimension),
            array.name() + (width > MOST_LINES ? " (the first " + MOST_LINES + ")" : ""));
    for (int i = 0; i < Math.min(width, MOST_LINES); i++) {
      int column = i;
      double[] line = new double[length];
      Arrays.setAll(line, row -> values[row * width + column]);
      String across = String.join(" by ", array.dimensions().subList(1, array.dimensions().size()));
      panel = panel.withLine(width == 1 ? "" : across + " " + (i + 1), axis, line);
    }
    return panel;
  }

  private static Panel panel(ResultView result, NamedArray array) {
    List<String> dimensions = array.dimensions();
    boolean isMap =
        dimensions.size() >= 2
            && dimensions.subList(0, 2).equals(List.of(NamedArray.TIME, NamedArray.FREQUENCY))
            && result.has(NamedArray.TIME)
            && result.has(NamedArray.FREQUENCY);
    if (!isMap) {
      return lines(result, array);
    }
    int depth = widthOf(array) / array.shape()[1];
    double[] values = array.values();
    double[] first = new double[values.length / depth];
    Arrays.setAll(first, cell -> values[cell * depth]);
    String label =
        array.name()
            + (depth > 1
                ? ", first " + String.join(" and ", dimensions.subList(2, dimensions.size()))
                : "");
    return HeatMap.of(TimeFrequencyMap.of(result.times(), result.frequencies(), first), label);
  }

  private static Panel scalars(List<NamedArray> arrays) {
    LinePanel panel = LinePanel.of("Array", "Value");
    for (int i = 0; i < arrays.size(); i++) {
      panel = panel.withPoints(arrays.get(i).name(), new double[] {i + 1}, arrays.get(i).values());
    }
    return panel;
  }

  /** The number of values at each step along the first dimension. */
  private static int widthOf(NamedArray array) {
    return Arrays.stream(array.shape()).skip(1).reduce(1, (a, b) -> a * b);
  }

  /** The dimension's axis, or else its steps counted from 1. */
  private static double[] axisOf(ResultView result, String dimension, int length) {
    return result.has(dimension) && result.array(dimension).dimensions().equals(List.of(dimension))
        ? result.values(dimension)
        : IntStream.rangeClosed(1, length).asDoubleStream().toArray();
  }

  private static String labelOf(String dimension) {
    return switch (dimension) {
      case NamedArray.TIME -> HeatMap.TIME;
      case NamedArray.FREQUENCY -> HeatMap.FREQUENCY;
      default -> dimension;
    };
  }
}
