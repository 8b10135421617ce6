package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.summary.PairMeans;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.LabelledMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The figure of {@code pairs}. */
final class PairsFigure {
  private PairsFigure() {}

  static Figure of(Request request) {
    ResultView result = request.result();
    PairMeans pairs = PairMeans.of(result);
    double[] members = result.values("pair");
    List<String> names = names(request, (int) Arrays.stream(members).max().orElseThrow());
    return Figure.stacked(
        request.title("Coherence at " + pairs.band()),
        LabelledMatrix.of(
                names, names, matrix(members, names.size(), pairs::mean), "Mean coherence")
            .withRange(0, 1),
        LabelledMatrix.of(
                names,
                names,
                matrix(members, names.size(), pairs::percentAboveChance),
                "Time above chance (%)")
            .withRange(0, 100));
  }

  /** A channel whose name is not known is shown by its number. */
  private static List<String> names(Request request, int count) {
    List<Signal> signals = request.signals();
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                i < signals.size() && !signals.get(i).name().isEmpty()
                    ? signals.get(i).name()
                    : Integer.toString(i + 1))
        .toList();
  }

  private static double[] matrix(double[] members, int size, IntToDoubleFunction valueOfPair) {
    double[] cells = new double[size * size];
    Arrays.fill(cells, Double.NaN);
    for (int pair = 0; pair < members.length / 2; pair++) {
      int first = (int) members[2 * pair] - 1;
      int second = (int) members[2 * pair + 1] - 1;
      cells[first * size + second] = valueOfPair.applyAsDouble(pair);
      cells[second * size + first] = cells[first * size + second];
    }
    return cells;
  }
}
