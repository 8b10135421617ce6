package io.github.cohtrack.internal.significance.rows;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Puts rows that each have their own step on one time axis: a cell takes the nearest window. */
public final class RowMaps {
  private static final int MAPS = 6;
  private static final int TIMES_IN_TILE = 64;

  /** This share of a window's step sends a time midway between two windows to the later one. */
  private static final double TIE = 1e-6;

  /** How many doubles the analysis and its result hold for each value of a thinned row. */
  private static final int ARRAYS_OF_A_ROW = 9;

  private final List<RowPlan> rows;
  private final int step;
  private final boolean wholeRecord;
  private final double[] times;

  public RowMaps(Signal signal, List<RowPlan> rows, int step, boolean wholeRecord) {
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

  public double[] times() {
    return times.clone();
  }

  public int timeCount() {
    return times.length;
  }

  public double[] frequencies() {
    return rows.stream().mapToDouble(RowPlan::hertz).toArray();
  }

  /** The map of one value for each window of each row. */
  public TimeFrequencyMap of(IntFunction<double[]> valuesOfRow) {
    double[][] values = new double[rows.size()][];
    Arrays.setAll(values, valuesOfRow);
    double[] cells = new double[times.length * values.length];
    // Fill a few times at once, so that their cells stay in cache while each row visits them.
    for (int from = 0; from < times.length; from += TIMES_IN_TILE) {
      for (int row = 0; row < values.length; row++) {
        fill(row, values[row], from, Math.min(from + TIMES_IN_TILE, times.length), cells);
      }
    }
    return TimeFrequencyMap.of(times, frequencies(), cells);
  }

  private void fill(int row, double[] values, int from, int to, double[] cells) {
    RowPlan plan = rows.get(row);
    double windowsInSample = wholeRecord ? 0 : 1.0 / plan.samples().step();
    double position = 0.5 + TIE + (sample(from) - plan.firstCentre()) * windowsInSample;
    double advance = step * windowsInSample;
    int width = rows.size();
    for (int t = from; t < to; t++, position += advance) {
      boolean inside = position >= 0 && position < values.length;
      cells[t * width + row] = inside ? values[(int) position] : Double.NaN;
    }
  }

  private long sample(int time) {
    return step / 2 + (long) time * step;
  }
}
