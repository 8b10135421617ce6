package io.github.cohtrack.io.internal.text;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.TimeColumn;
import java.util.Arrays;
import java.util.BitSet;

/** Collects one column of times, which may have empty cells and may end before the table does. */
final class TimeReader {
  private final Input input;
  private final Columns.Time time;
  private double[] values = new double[256];
  private int count;
  private int given;

  TimeReader(Input input, Columns.Time time) {
    this.input = input;
    this.time = time;
  }

  /** The number of rows up to the last that has a time. */
  int count() {
    return count;
  }

  void add(Rows rows, int row) {
    double value = time.kind() == TimeColumn.Kind.CLOCK ? clock(rows) : rows.number(time.column());
    if (Double.isFinite(value)) {
      if (row >= values.length) {
        values = Arrays.copyOf(values, (int) Math.min(Integer.MAX_VALUE - 64, row * 3L / 2));
      }
      Arrays.fill(values, count, row, Double.NaN);
      values[row] = value;
      count = row + 1;
      given++;
    }
  }

  private double clock(Rows rows) {
    double seconds = ClockTimes.seconds(rows.cells.text(time.column()));
    if (Double.isNaN(seconds) && rows.cells.kind(time.column()) != Cells.Kind.MISSING) {
      throw input.invalid(
          "line %d, column %d holds '%s', which is not a time of day. Mend or remove that line.",
          rows.lines.number, time.column() + 1, Labels.excerpt(rows.cells.text(time.column())));
    }
    return seconds;
  }

  TimeColumn.Times times(BitSet blockStarts) {
    input.require(
        given > 1 || count == 1, "%s has too few times. Fill it in, or remove it.", time.title());
    if (time.kind() == TimeColumn.Kind.CLOCK) {
      ClockTimes.unwrap(values, count);
    }
    if (given < count) {
      input.note(
          "%s is empty in %d rows, which are timed by their neighbours.",
          time.title(), count - given);
      fillEmpty();
    }
    return new TimeColumn.Times(time.title(), time.kind(), time.unit(), values, count, blockStarts);
  }

  /**
   * Fills in missing times by linear interpolation. Those before the first time are extrapolated
   * from the first two.
   */
  private void fillEmpty() {
    int before = -1;
    int filled = 0;
    for (int row = 0; row < count; row++) {
      if (Double.isNaN(values[row])) {
        continue;
      }
      if (before >= 0) {
        double origin = values[before];
        double step = (values[row] - origin) / (row - before);
        for (; filled < row; filled++) {
          values[filled] = origin + (filled - before) * step;
        }
      }
      before = row;
    }
  }
}
