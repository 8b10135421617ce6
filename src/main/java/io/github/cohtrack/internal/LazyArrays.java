package io.github.cohtrack.internal;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.TimeFrequencyMap;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Makes the arrays of a result without computing them, so that reading one costs only that one. */
public final class LazyArrays {
  private LazyArrays() {}

  public static NamedArray scalar(String name, DoubleSupplier value) {
    return NamedArray.of(name, List.of(), new int[0], () -> new double[] {value.getAsDouble()});
  }

  public static NamedArray vector(
      String name, String dimension, int length, Supplier<double[]> values) {
    return NamedArray.of(name, List.of(dimension), new int[] {length}, values);
  }

  /** Returns the array of a map that will have this many times and frequencies. */
  public static NamedArray map(
      String name, int times, int frequencies, Supplier<TimeFrequencyMap> map) {
    return NamedArray.of(
        name,
        List.of(NamedArray.TIME, NamedArray.FREQUENCY),
        new int[] {times, frequencies},
        () -> map.get().values());
  }
}
