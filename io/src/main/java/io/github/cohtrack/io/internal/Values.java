package io.github.cohtrack.io.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** A flat run of stored numbers, from which evenly spaced ones are picked. */
public interface Values {
  /**
   * A request to copy the {@code count} numbers at {@code first}, {@code first + step} and so on to
   * the start of an array.
   */
  @SuppressWarnings("ArrayRecordComponent") // A destination, never compared.
  record Slice(long first, long step, double[] into, int count) {
    /** How many of the slice's numbers lie before an index. */
    public int countBefore(long index) {
      return (int) Math.max(0, Math.min(count, Math.floorDiv(index - first - 1, step) + 1));
    }
  }

  void read(List<Slice> slices) throws IOException;

  /** Numbers that are in memory already. */
  static Values of(LongToDoubleFunction valueAt) {
    return slices -> {
      for (Slice slice : slices) {
        for (int i = 0; i < slice.count; i++) {
          slice.into[i] = valueAt.applyAsDouble(slice.first + i * slice.step);
        }
      }
    };
  }

  default double[] first(int count) throws IOException {
    double[] values = new double[count];
    read(List.of(new Slice(0, 1, values, count)));
    return values;
  }
}
