package io.github.cohtrack.internal.summary;

import io.github.cohtrack.TimeFrequencyMap;

/** The cone of influence: the cells of a wavelet map that an end of the record affects. */
public final class Cone {
  private final double[] edge;
  private final double start;
  private final double end;

  /**
   * The cone of a result with the array {@code edge} and the settings {@code from} and {@code to}.
   */
  public Cone(ResultView result) {
    edge = result.values("edge");
    start = result.numbers("from")[0];
    end = result.numbers("to")[0] - 1 / result.numbers("rate")[0];
  }

  /** The time of the record's first sample. */
  public double start() {
    return start;
  }

  /** The time of the record's last sample. */
  public double end() {
    return end;
  }

  public boolean holds(double time, int frequency) {
    return Math.min(time - start, end - time) < edge[frequency];
  }

  /** A copy of a map with NaN in the cone. */
  public TimeFrequencyMap removedFrom(TimeFrequencyMap map) {
    double[] times = map.times();
    double[] cells = map.values().clone();
    for (int t = 0; t < times.length; t++) {
      // The cone is widest in the lowest row.
      for (int f = 0; f < edge.length && holds(times[t], f); f++) {
        cells[t * edge.length + f] = Double.NaN;
      }
    }
    return TimeFrequencyMap.of(times, map.frequencies(), cells);
  }
}
