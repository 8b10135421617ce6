package io.github.cohtrack;

import static io.github.cohtrack.InvalidInputException.require;
import static io.github.cohtrack.InvalidInputException.requireFinite;

/**
 * Evenly spaced samples of one channel. NaN marks a missing sample.
 *
 * <p>A signal is a view of the caller's array, not a copy. The library never writes to it; the
 * caller must not do so while an analysis runs. With that, it is safe to share between threads.
 */
public final class Signal {
  private final double[] samples;
  private final double rate;
  private final double start;
  private final String name;

  private Signal(double[] samples, double rate, double start, String name) {
    this.samples = samples;
    this.rate = rate;
    this.start = start;
    this.name = name;
  }

  /**
   * An unnamed signal that starts at time 0.
   *
   * @param rate samples a second
   * @throws InvalidInputException if there are no samples, or the rate is not positive and finite
   */
  public static Signal of(double[] samples, double rate) {
    require(samples.length > 0, "The signal has no samples. Pass a non-empty array.");
    require(
        rate > 0 && Double.isFinite(rate),
        "The sampling rate is %s. Give a finite number above 0.",
        rate);
    return new Signal(samples, rate, 0, "");
  }

  /** A copy with a name, which errors and warnings use. */
  public Signal withName(String name) {
    return new Signal(samples, rate, start, name);
  }

  /** A copy whose first sample lies this many seconds into the recording. */
  public Signal withStart(double seconds) {
    return new Signal(samples, rate, requireFinite("The start time", seconds), name);
  }

  /** The array that this signal views. */
  public double[] samples() {
    return samples;
  }

  /** The number of samples. */
  public int length() {
    return samples.length;
  }

  /** Samples a second. */
  public double rate() {
    return rate;
  }

  /** The time of the first sample, in seconds. */
  public double start() {
    return start;
  }

  /** The name, or the empty string. */
  public String name() {
    return name;
  }

  /** The time in seconds of a sample, counted from 0. */
  public double timeOf(long sample) {
    return start + sample / rate;
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? "Signal" : name) + " (" + length() + " samples at " + rate + " Hz)";
  }
}
