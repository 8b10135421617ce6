package io.github.cohtrack.oscillation;

import io.github.cohtrack.NamedArray;
import java.util.function.IntFunction;

/** Lays time series side by side. */
final class Columns {
  private Columns() {}

  static NamedArray overTime(
      String name, String dimension, int count, int length, IntFunction<double[]> column) {
    double[] values = new double[Math.multiplyExact(count, length)];
    for (int c = 0; c < count; c++) {
      double[] series = column.apply(c);
      for (int n = 0; n < length; n++) {
        values[n * count + c] = series[n];
      }
    }
    return NamedArray.matrix(name, NamedArray.TIME, dimension, count, values);
  }
}
