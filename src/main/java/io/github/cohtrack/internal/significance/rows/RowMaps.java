package io.github.cohtrack.internal.significance.rows;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.LongMaps;
import io.github.cohtrack.internal.significance.KeptWindows;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Puts rows that each have their own step on one time axis: a cell takes the nearest window. */
public final class RowMaps {
  private static final int MAPS = 6;
  private static final int TIMES_IN_TILE = 64;

  /** This share of a window's step sends a time midway between two windows to the later one. */
  private static final double TIE = 1e-6;

  /** How many doubles the result holds for each window that it keeps. */
  private static final int ARRAYS_OF_A_ROW = 6;

  /** The analysis needs about this many doubles for each value of the longest row. */
  private static final int ARRAYS_OF_THE_WORK = 10;

  private final List<RowPlan> rows;
  private final int step;
  private final boolean wholeRecord;
  private final double[] times;

  public RowMaps(Signal signal, List<RowPlan> rows, int step, boolean wholeRecord) {
    Checks.allocatable(
        "The wavelet coherence",
        doublesNeeded(signal.length(), rows, step) / MAPS,
        MAPS,
        wholeRecord
            ? "Give a lower highest frequency or a shorter time range."
            : LongMaps.largerStep(signal.length(), rows.size(), step)
                + ", a lower highest frequency or a shorter time range.");
    this.rows = rows;
    this.step = step;
    this.wholeRecord = wholeRecord;
    times = new double[LongMaps.timeCount(signal.length(), step)];
    for (int t = 0; t < times.length; t++) {
      times[t] = signal.timeOf(sample(t));
    }
  }

  /** The memory for an analysis and all of its maps at this step. */
  public static long doublesNeeded(int samples, List<RowPlan> rows, int step) {
    long times = LongMaps.timeCount(samples, step);
    long kept = 0;
    for (RowPlan row : rows) {
      kept += Math.min(times, row.samples().count());
    }
    // Several rows are worked on at once where there is room, so the work grows with the result.
    long longest = rows.get(rows.size() - 1).samples().count();
    long work = Math.max(ARRAYS_OF_THE_WORK * longest, ARRAYS_OF_A_ROW * kept / 2);
    return MAPS * times * rows.size() + ARRAYS_OF_A_ROW * kept + work;
  }

  /** The windows of a row that the maps show: one for each time, or all if those are fewer. */
  KeptWindows keptIn(RowPlan row) {
    return keepsAll(row) ? KeptWindows.all(row.samples().count(), row.window()) : nearestIn(row);
  }

  private boolean keepsAll(RowPlan row) {
    return wholeRecord || step <= row.samples().step();
  }

  private KeptWindows nearestIn(RowPlan row) {
    double windowsInSample = wholeRecord ? 0 : 1.0 / row.samples().step();
    double first = 0.5 + TIE + (sample(0) - row.firstCentre()) * windowsInSample;
    return new KeptWindows(first, step * windowsInSample, times.length);
  }

  public double[] times() {
    return times.clone();
  }

  public int timeCount() {
    return times.length;
  }

  public double[] frequencies() {
    double[] hertz = new double[rows.size()];
    for (int row = 0; row < hertz.length; row++) {
      hertz[row] = rows.get(row).hertz();
    }
    return hertz;
  }

  /** The map of one value for each kept window of each row. */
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
    KeptWindows shown = keepsAll(plan) ? nearestIn(plan) : new KeptWindows(0, 1, times.length);
    int width = rows.size();
    for (int t = from; t < to; t++) {
      long index = shown.windowOf(t);
      cells[t * width + row] =
          index >= 0 && index < values.length ? values[(int) index] : Double.NaN;
    }
  }

  private long sample(int time) {
    return step / 2 + (long) time * step;
  }
}
