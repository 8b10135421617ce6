package io.github.cohtrack.internal.oscillation;

import io.github.cohtrack.NamedArray;
import java.util.List;
import java.util.function.IntFunction;

/** Lays time series side by side. */
public final class Columns {
  private Columns() {}

  /** An array of shape (time, dimension), whose columns are computed when it is read. */
  public static NamedArray overTime(
      String name, String dimension, int count, int length, IntFunction<double[]> column) {
    return NamedArray.of(
        name,
        List.of(NamedArray.TIME, dimension),
        new int[] {length, count},
        () -> interleave(count, length, column));
  }

  private static double[] interleave(int count, int length, IntFunction<double[]> column) {
    double[] values = new double[Math.multiplyExact(count, length)];
    for (int c = 0; c < count; c++) {
      double[] series = column.apply(c);
      for (int n = 0; n < length; n++) {
        values[n * count + c] = series[n];
      }
    }
    return values;
  }
}
