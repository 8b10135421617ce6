package io.github.cohtrack.cli;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.summary.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Queue;
import java.util.stream.Collectors;

/** A result in a few lines: its settings, and the shape and range of each array. */
final class Summary {
  private static final int LONGEST_SETTING = 60;

  private Summary() {}

  static List<String> of(Result result) {
    List<String> lines = new ArrayList<>();
    lines.add(
        result.settings().entrySet().stream()
            .map(entry -> entry.getKey() + "=" + shortened(entry.getValue()))
            .collect(Collectors.joining(" ", result.method() + ": ", "")));
    // Taking each array out of the queue lets go of its values before the next is computed.
    Queue<NamedArray> arrays = new ArrayDeque<>(result.arrays());
    int width = arrays.stream().mapToInt(array -> array.name().length()).max().orElse(1);
    while (!arrays.isEmpty()) {
      NamedArray array = arrays.remove();
      String shape =
          Arrays.stream(array.shape()).mapToObj(String::valueOf).collect(Collectors.joining(" x "));
      lines.add(Checks.format("  %-" + width + "s  %-12s  %s", array.name(), shape, range(array)));
    }
    return lines;
  }

  private static String range(NamedArray array) {
    double[] values = array.values();
    if (values.length == 1) {
      return Numbers.brief(values[0]);
    }
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    for (double value : values) {
      if (!Double.isNaN(value)) {
        seen.accept(value);
      }
    }
    if (seen.getCount() == 0) {
      return "all NaN";
    }
    boolean axis = array.dimensions().equals(List.of(array.name()));
    long missing = values.length - seen.getCount();
    return Numbers.brief(seen.getMin())
        + " to "
        + Numbers.brief(seen.getMax())
        + (axis ? "" : ", mean " + Numbers.brief(seen.getAverage()))
        + (missing == 0 ? "" : ", " + missing + " NaN");
  }

  private static String shortened(String value) {
    return value.length() > LONGEST_SETTING ? value.substring(0, LONGEST_SETTING) + "..." : value;
  }
}
