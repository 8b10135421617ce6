package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Gives the maps of a wavelet result their common axes. */
public final class DerivedMaps {
  private final Grid grid;
  private final double[] times;

  public DerivedMaps(Grid grid, double[] times) {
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
    return NamedArray.axis(NamedArray.TIME, times.clone());
  }

  public NamedArray frequencyAxis() {
    return NamedArray.axis(NamedArray.FREQUENCY, grid.frequencies());
  }

  public NamedArray edge() {
    return NamedArray.vector("edge", NamedArray.FREQUENCY, grid.edge());
  }
}
