package io.github.cohtrack;

import static io.github.cohtrack.InvalidInputException.invalid;
import static io.github.cohtrack.InvalidInputException.require;
import static io.github.cohtrack.InvalidInputException.requireFinite;

import io.github.cohtrack.internal.base.BandSearch;
import java.util.Objects;

/**
 * Values on a grid of times and frequencies. NaN marks a cell where the value is undefined.
 *
 * <p>Maps can be large, so {@link #values()} is the map's own array: read it, never write to it.
 * With that, a map is safe to share between threads.
 */
public final class TimeFrequencyMap {
  private final double[] times;
  private final double[] frequencies;
  private final double[] values;

  private TimeFrequencyMap(double[] times, double[] frequencies, double[] values) {
    this.times = times;
    this.frequencies = frequencies;
    this.values = values;
  }

  /**
   * A map that takes over the three arrays without copying them.
   *
   * @param times seconds, ascending
   * @param frequencies Hz, ascending
   * @param values cell (t, f) at index {@code t * frequencies.length + f}
   */
  public static TimeFrequencyMap of(double[] times, double[] frequencies, double[] values) {
    require(
        times.length > 0 && frequencies.length > 0,
        "A map needs at least one time and one frequency.");
    require(
        (long) times.length * frequencies.length == values.length,
        "A map of %d times and %d frequencies cannot hold %d values. Pass one for each cell.",
        times.length,
        frequencies.length,
        values.length);
    for (int f = 1; f < frequencies.length; f++) {
      if (!(frequencies[f] > frequencies[f - 1])) {
        throw invalid(
            "Frequency %s Hz follows %s Hz. Put the frequencies in ascending order.",
            frequencies[f], frequencies[f - 1]);
      }
    }
    return new TimeFrequencyMap(times, frequencies, values);
  }

  /** A copy of the time axis, in seconds from the start of the recording. */
  public double[] times() {
    return times.clone();
  }

  /** A copy of the frequency axis, in Hz, ascending. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** The length of the time axis. */
  public int timeCount() {
    return times.length;
  }

  /** The length of the frequency axis. */
  public int frequencyCount() {
    return frequencies.length;
  }

  /** All cells, not copied: cell (t, f) is at {@code t * frequencyCount() + f}. */
  public double[] values() {
    return values;
  }

  /** The cell at these indices. */
  public double get(int time, int frequency) {
    Objects.checkIndex(time, times.length);
    Objects.checkIndex(frequency, frequencies.length);
    return values[time * frequencies.length + frequency];
  }

  /** The index of the frequency nearest to {@code hertz}. */
  public int nearestFrequency(double hertz) {
    requireFinite("The frequency", hertz);
    int nearest = 0;
    for (int f = 1; f < frequencies.length; f++) {
      if (Math.abs(frequencies[f] - hertz) < Math.abs(frequencies[nearest] - hertz)) {
        nearest = f;
      }
    }
    return nearest;
  }

  /**
   * For each time, the mean of the defined cells from {@code low} to {@code high} Hz, both
   * included; NaN where there is none.
   *
   * @throws InvalidInputException if the band holds none of the map's frequencies
   */
  public double[] bandMean(double low, double high) {
    BandSearch band = BandSearch.of(frequencies, low, high);
    require(band.count() > 0, "%s", band.problem());
    double[] means = new double[times.length];
    for (int t = 0; t < means.length; t++) {
      means[t] = meanOfDefined(t * frequencies.length + band.from(), 1, band.count());
    }
    return means;
  }

  /** For each frequency, the mean over time of the defined cells; NaN where there is none. */
  public double[] timeMean() {
    double[] means = new double[frequencies.length];
    for (int f = 0; f < means.length; f++) {
      means[f] = meanOfDefined(f, frequencies.length, times.length);
    }
    return means;
  }

  private double meanOfDefined(int first, int stride, int count) {
    double sum = 0;
    int defined = 0;
    for (int i = 0; i < count; i++) {
      double value = values[first + i * stride];
      if (!Double.isNaN(value)) {
        sum += value;
        defined++;
      }
    }
    return sum / defined;
  }
}
