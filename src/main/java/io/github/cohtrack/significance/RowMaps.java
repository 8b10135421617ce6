package io.github.cohtrack.significance;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Puts rows that each have their own step on one time axis: a cell takes the nearest window. */
final class RowMaps {
  private static final int MAPS = 5;

  /** What a result and its making hold for each thinned value. */
  private static final int ARRAYS_OF_A_ROW = 8;

  private final List<RowPlan> rows;
  private final int step;
  private final boolean wholeRecord;
  private final double[] times;

  RowMaps(Signal signal, List<RowPlan> rows, int step, boolean wholeRecord) {
    Checks.require(
        step / 2 < signal.length(),
        "The step of %d is over twice the signal's %d samples. Give a smaller step.",
        step,
        signal.length());
    int count = (signal.length() - 1 - step / 2) / step + 1;
    long thinned = rows.stream().mapToLong(row -> row.samples().count()).sum();
    Checks.allocatable(
        "The wavelet coherence",
        (long) count * rows.size() + thinned * ARRAYS_OF_A_ROW / MAPS,
        MAPS,
        "Give a lower highest frequency, a larger step or a shorter time range.");
    this.rows = rows;
    this.step = step;
    this.wholeRecord = wholeRecord;
    times = new double[count];
    Arrays.setAll(times, t -> signal.timeOf(sample(t)));
  }

  double[] times() {
    return times.clone();
  }

  double[] frequencies() {
    return rows.stream().mapToDouble(RowPlan::hertz).toArray();
  }

  /** The map of one value for each window of each row. */
  TimeFrequencyMap of(IntFunction<double[]> valuesOfRow) {
    double[][] values = new double[rows.size()][];
    Arrays.setAll(values, valuesOfRow);
    RowPlan[] plans = rows.toArray(RowPlan[]::new);
    double[] cells = new double[times.length * plans.length];
    for (int t = 0; t < times.length; t++) {
      for (int row = 0; row < plans.length; row++) {
        int window = wholeRecord ? 0 : plans[row].windowAt(sample(t));
        cells[t * plans.length + row] =
            window >= 0 && window < values[row].length ? values[row][window] : Double.NaN;
      }
    }
    return TimeFrequencyMap.of(times, frequencies(), cells);
  }

  private long sample(int time) {
    return step / 2 + (long) time * step;
  }
}
