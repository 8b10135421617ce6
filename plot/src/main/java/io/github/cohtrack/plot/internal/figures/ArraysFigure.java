package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.io.internal.write.Contents;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import io.github.cohtrack.plot.internal.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The figure of a result that has none of its own: a panel for each of its first arrays. An array
 * over time and frequency becomes a map, and any other becomes lines.
 */
final class ArraysFigure {
  static final int MOST_LINES = 8;
  private static final int MOST_PANELS = 4;
  private static final int MOST_NAMED_STEPS = 16;

  private final ResultView result;
  private final NamedArray array;
  private final List<String> dimensions;
  private final int[] shape;
  private final int[] strides;

  private ArraysFigure(ResultView result, NamedArray array) {
    this.result = result;
    this.array = array;
    dimensions = array.dimensions();
    shape = array.shape();
    strides = Contents.strides(shape);
  }

  static Figure of(Request request) {
    ResultView result = request.result();
    String method = result.result().method();
    List<NamedArray> drawable =
        result.result().arrays().stream()
            .filter(array -> !array.dimensions().equals(List.of(array.name())))
            .filter(array -> Arrays.stream(array.shape()).allMatch(length -> length > 0))
            .toList();
    Checks.require(
        !drawable.isEmpty(),
        "A %s result has no values to draw. Write it to a file instead.",
        method);
    List<Panel> panels =
        drawable.stream()
            .filter(array -> !array.dimensions().isEmpty())
            .limit(MOST_PANELS)
            .map(array -> new ArraysFigure(result, array).panel())
            .toList();
    return Figure.grid(
        request.title(method), 1, panels.isEmpty() ? List.of(scalars(drawable)) : panels);
  }

  /** Whether all the lines of an array along its first dimension fit in one panel. */
  static boolean fitsAsLines(NamedArray array) {
    return Contents.strides(array.shape())[0] <= MOST_LINES;
  }

  /** An array as lines along its first dimension. */
  static LinePanel lines(ResultView result, NamedArray array) {
    return new ArraysFigure(result, array).linesAlong(0);
  }

  private static Panel scalars(List<NamedArray> arrays) {
    return LinePanel.ofNamedSteps("", arrays.stream().map(NamedArray::name).toList(), "Value")
        .withPoints(
            "",
            positions(arrays.size()),
            arrays.stream().mapToDouble(array -> array.values()[0]).toArray());
  }

  private static double[] positions(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  private Panel panel() {
    int time = dimensions.indexOf(NamedArray.TIME);
    int frequency = dimensions.indexOf(NamedArray.FREQUENCY);
    if (time >= 0 && frequency >= 0 && hasRisingAxis(time) && hasRisingAxis(frequency)) {
      return map(time, frequency);
    }
    return linesAlong(time >= 0 ? time : Math.max(frequency, 0));
  }

  /** The map at the first step of every other dimension. */
  private HeatMap map(int time, int frequency) {
    double[] values = array.values();
    int rows = shape[frequency];
    double[] cells = new double[shape[time] * rows];
    Arrays.setAll(
        cells, cell -> values[cell / rows * strides[time] + cell % rows * strides[frequency]]);
    return HeatMap.of(TimeFrequencyMap.of(axis(time), axis(frequency), cells), array.name())
        .withTitle(describe(0, d -> d != time && d != frequency));
  }

  /** A line for each of the first combinations of steps along the other dimensions. */
  private LinePanel linesAlong(int along) {
    double[] values = array.values();
    int count = values.length / shape[along];
    int stride = strides[along];
    String cut = count > MOST_LINES ? " (the first " + MOST_LINES + " of " + count + ")" : "";
    // A line would suggest that there are values between the steps of a dimension such as pair.
    boolean asPoints = shape[along] == 1 || (!hasAxis(along) && shape[along] <= MOST_NAMED_STEPS);
    LinePanel panel =
        asPoints
            ? LinePanel.ofNamedSteps(
                axisLabel(along),
                IntStream.range(0, shape[along]).mapToObj(step -> stepName(along, step)).toList(),
                array.name() + cut)
            : LinePanel.of(axisLabel(along), array.name() + cut);
    for (int i = 0; i < Math.min(count, MOST_LINES); i++) {
      int first = i / stride * stride * shape[along] + i % stride;
      double[] line = new double[shape[along]];
      Arrays.setAll(line, step -> values[first + step * stride]);
      String name = describe(first, d -> d != along);
      panel =
          asPoints
              ? panel.withPoints(name, positions(line.length), line)
              : panel.withLine(name, axis(along), line);
    }
    return panel;
  }

  /** Where a cell lies along the chosen dimensions, such as "trial 2, pair C3-C4". */
  private String describe(int cell, IntPredicate chosen) {
    return IntStream.range(0, shape.length)
        .filter(chosen)
        .mapToObj(d -> dimensions.get(d) + " " + stepName(d, cell / strides[d] % shape[d]))
        .collect(Collectors.joining(", "));
  }

  /** As in result files, the setting {@code pairs} names the steps of {@code pair}, and so on. */
  private String stepName(int d, int step) {
    List<String> names =
        result.setting(dimensions.get(d) + "s").map(Lists::split).orElse(List.of());
    return names.size() == shape[d] ? names.get(step) : Checks.format("%s", axis(d)[step]);
  }

  private boolean hasAxis(int d) {
    String name = dimensions.get(d);
    return result.has(name)
        && result.array(name).dimensions().equals(List.of(name))
        && result.array(name).shape()[0] == shape[d];
  }

  private boolean hasRisingAxis(int d) {
    double[] axis = axis(d);
    return hasAxis(d) && IntStream.range(1, axis.length).allMatch(i -> axis[i] > axis[i - 1]);
  }

  /** The dimension's axis, or else its steps counted from 1. */
  private double[] axis(int d) {
    return hasAxis(d)
        ? result.values(dimensions.get(d))
        : IntStream.rangeClosed(1, shape[d]).asDoubleStream().toArray();
  }

  private String axisLabel(int d) {
    return switch (hasAxis(d) ? dimensions.get(d) : "") {
      case NamedArray.TIME -> HeatMap.TIME;
      case NamedArray.FREQUENCY -> HeatMap.FREQUENCY;
      default -> dimensions.get(d);
    };
  }
}
