package io.github.cohtrack.jmh.realsignals;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Statistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The figures that one method gave on one pair.
 *
 * @param mean the mean of its defined cells
 * @param flagged the share of those that are above chance, or have p ≤ 0.05
 * @param covered the share whose limits hold the truth; NaN if the method has no limits
 * @param rejected the share of its tests of a time average that gave p ≤ 0.05; NaN if it has none
 */
record Reading(double mean, double flagged, double covered, double rejected) {
  /** The mean of each figure over several pairs. */
  static Reading pooled(int draws, IntFunction<Reading> ofDraw) {
    List<Reading> all = IntStream.range(0, draws).mapToObj(ofDraw).toList();
    return new Reading(
        meanOf(all, Reading::mean),
        meanOf(all, Reading::flagged),
        meanOf(all, Reading::covered),
        meanOf(all, Reading::rejected));
  }

  /** Compares a map's cells with a chance level for each of its columns. */
  static Reading against(double[] cells, double[] levels, double covered) {
    double flagged =
        share(
            cells.length,
            i -> cells[i] + levels[i % levels.length],
            i -> cells[i] > levels[i % levels.length]);
    return new Reading(Statistics.mean(cells), flagged, covered, Double.NaN);
  }

  static double coverage(
      TimeFrequencyMap lower, TimeFrequencyMap upper, IntToDoubleFunction truthOfCell) {
    double[] low = lower.values();
    double[] high = upper.values();
    return share(
        low.length,
        i -> low[i] + truthOfCell.applyAsDouble(i),
        i -> low[i] <= truthOfCell.applyAsDouble(i) && truthOfCell.applyAsDouble(i) <= high[i]);
  }

  static double significant(double... pValues) {
    return share(pValues.length, i -> pValues[i], i -> pValues[i] <= 0.05);
  }

  /** Among the indices whose value is defined, the share that are chosen. */
  private static double share(int count, IntToDoubleFunction value, IntPredicate chosen) {
    return IntStream.range(0, count)
        .filter(i -> !Double.isNaN(value.applyAsDouble(i)))
        .mapToDouble(i -> chosen.test(i) ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }

  private static double meanOf(List<Reading> readings, ToDoubleFunction<Reading> figure) {
    return Statistics.mean(readings.stream().mapToDouble(figure).toArray());
  }
}
