package io.github.cohtrack;

import static io.github.cohtrack.InvalidInputException.invalid;
import static io.github.cohtrack.InvalidInputException.require;
import static io.github.cohtrack.InvalidInputException.requireFinite;

import io.github.cohtrack.internal.base.BandSearch;
import java.util.Objects;

/**
 * Values on a grid of times and frequencies. NaN marks a cell where the value is undefined.
 *
 * <p>Maps can be large, so {@link #values()} is the map's own array: read it, never write to it. As
 * long as nobody does, a map is safe to share between threads.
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
   * Returns a map that takes over the three arrays without copying them.
   *
   * @param times seconds, ascending
   * @param frequencies Hz, ascending
   * @param values cell (t, f) at index {@code t * frequencies.length + f}
   * @throws InvalidInputException if an axis is empty, the frequencies do not ascend, or there is
   *     not one value for each cell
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

  /** Returns a copy of the time axis, in seconds from the start of the recording. */
  public double[] times() {
    return times.clone();
  }

  /** Returns a copy of the frequency axis, in Hz, ascending. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** Returns the length of the time axis. */
  public int timeCount() {
    return times.length;
  }

  /** Returns the length of the frequency axis. */
  public int frequencyCount() {
    return frequencies.length;
  }

  /** Returns all cells without copying them: cell (t, f) is at {@code t * frequencyCount() + f}. */
  public double[] values() {
    return values;
  }

  /** Returns the cell at these indices into the two axes, which count from 0. */
  public double get(int time, int frequency) {
    Objects.checkIndex(time, times.length);
    Objects.checkIndex(frequency, frequencies.length);
    return values[time * frequencies.length + frequency];
  }

  /** Returns the index of the frequency nearest to {@code hertz}, and the lower one in a tie. */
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
   * Returns, for each time, the mean of the defined cells from {@code low} to {@code high} Hz, both
   * included. The mean is NaN where none is defined.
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

  /**
   * Returns, for each frequency, the mean over time of the defined cells, or NaN if there is none.
   */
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
