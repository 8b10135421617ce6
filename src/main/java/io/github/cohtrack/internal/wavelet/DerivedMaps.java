package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.LazyArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** Gives the maps of a wavelet result their common axes. */
public final class DerivedMaps {
  private final WaveletGrid grid;
  private final double[] times;

  public DerivedMaps(WaveletGrid grid, double[] times) {
    this.grid = grid;
    this.times = times;
  }

  public TimeFrequencyMap of(double[] cells) {
    return TimeFrequencyMap.of(times, grid.frequencies(), cells);
  }

  /** A new map, if it fits the heap beside the {@code held} maps that exist already. */
  public TimeFrequencyMap derive(int held, IntToDoubleFunction valueOfCell) {
    double[] cells = new double[checkRoomFor(held + 1)];
    Arrays.setAll(cells, valueOfCell);
    return of(cells);
  }

  /** The number of cells in a map, once it is known that this many maps fit the heap. */
  public int checkRoomFor(int maps) {
    return Checks.allocatable(
        "The result with its derived maps",
        (long) times.length * grid.rowCount(),
        maps,
        "Give a larger step or fewer frequencies.");
  }

  public NamedArray timeAxis() {
    return LazyArrays.vector(NamedArray.TIME, NamedArray.TIME, times.length, times::clone);
  }

  public NamedArray frequencyAxis() {
    return byFrequency(NamedArray.FREQUENCY, grid::frequencies);
  }

  public NamedArray edge() {
    return byFrequency("edge", grid::edge);
  }

  public NamedArray byFrequency(String name, Supplier<double[]> values) {
    return LazyArrays.vector(name, NamedArray.FREQUENCY, grid.rowCount(), values);
  }

  public NamedArray byCell(String name, Supplier<TimeFrequencyMap> map) {
    return LazyArrays.map(name, times.length, grid.rowCount(), map);
  }
}
