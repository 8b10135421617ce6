package io.github.cohtrack.internal.segment;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.simd.Kernels;
import java.math.RoundingMode;
import java.util.List;

/**
 * A record cut into {@code count} disjoint segments of {@code length} samples; the rest is dropped.
 * *
 *
 * @param rate the rate of the segments' samples in Hz, which is lower than the record's if it was
 *     decimated
 * @param start the time of the first sample, in seconds
 * @param innerBins how many bins are analysed, from the first above 0 Hz on; Nyquist is never one
 * @param recordRate the rate before any decimation
 */
public record Segments(
    int length, int count, double rate, double start, int innerBins, double recordRate) {
  /** As a highest frequency, this means that there is none. */
  public static final double ALL_FREQUENCIES = Double.POSITIVE_INFINITY;

  /** The resampler's gain is 1 up to this share of the new rate. */
  static final double PASS_BAND = 0.45;

  /** Keeps a frequency that rounding has put a hair beyond its limit. */
  private static final double SLACK = 1 + 1e-12;

  public static final int SHORTEST = 16;

  /** A task of this size hides the cost of handing it out, and still stays in cache. */
  private static final int SAMPLES_PER_TASK = 16_384;

  /** Makes segments at the record's own rate, with every frequency. */
  public Segments(int length, int count, double rate, double start) {
    this(length, count, rate, start, (length - 1) / 2, rate);
  }

  public static int checkLength(int length) {
    Checks.atLeast("The segment length", length, SHORTEST);
    return length;
  }

  public static void checkTapersFit(int tapers, int length) {
    Checks.require(
        tapers <= length - 2,
        "%d tapers do not fit a segment of %d samples. Give at most %d, or a longer segment.",
        tapers,
        length,
        length - 2);
  }

  public static Segments of(Signal signal, int length) {
    Checks.require(
        signal.length() >= length,
        "The record has %d samples, less than one segment of %d. Use a longer record or a shorter"
            + " segment (%d at least).",
        signal.length(),
        length,
        SHORTEST);
    return new Segments(length, signal.length() / length, signal.rate(), signal.start());
  }

  /**
   * Returns the segments of a signal that is first decimated as far as {@code highest} Hz allows.
   */
  public static Segments upTo(double highest, Signal signal, int length) {
    Segments whole = of(signal, length);
    if (highest == ALL_FREQUENCIES) {
      return whole;
    }
    Checks.require(
        highest <= signal.rate() / 2,
        "The highest frequency is %s Hz, above the Nyquist frequency. Give %s Hz or less.",
        highest,
        signal.rate() / 2);
    double factor = decimationFor(highest, signal.rate());
    double rate = signal.rate() / factor;
    int count = (int) (signal.length() / factor / length);
    double lowestHighest = Checks.rounded(PASS_BAND * signal.rate() / whole.count, RoundingMode.UP);
    Checks.require(
        count > 0,
        "For frequencies up to %s Hz a segment of %d samples lasts %s s, and the record only %s s."
            + " Give %s or more, or a shorter segment.",
        highest,
        length,
        length / rate,
        signal.length() / signal.rate(),
        Checks.frequencyOption(true, lowestHighest));
    int bins = Math.min(whole.innerBins, (int) (highest * length / rate * SLACK));
    return new Segments(length, count, rate, signal.start(), bins, signal.rate());
  }

  /** The largest whole factor of decimation that keeps this frequency. */
  public static double decimationFor(double highest, double rate) {
    return Math.max(1, Math.floor(PASS_BAND * rate / highest * SLACK));
  }

  /** Returns the factor of decimation: how many of the record's samples make one of a segment's. */
  public int decimation() {
    return (int) Math.round(recordRate / rate);
  }

  /** Returns a copy with another number of segments. */
  public Segments withCount(int segments) {
    return new Segments(length, segments, rate, start, innerBins, recordRate);
  }

  /** The one warning about segments that gave no estimate, if there were any. */
  public static List<String> gapWarnings(int unusable, int count) {
    return unusable == 0
        ? List.of()
        : List.of(
            Checks.format(
                "%d of %d segments are flat or have missing samples; their results are NaN.",
                unusable, count));
  }

  /** The centre of a segment, in seconds. */
  public double time(long segment) {
    return start + (segment * length + length / 2.0) / rate;
  }

  public double[] times() {
    double[] times = new double[count];
    for (int l = 0; l < count; l++) {
      times[l] = time(l);
    }
    return times;
  }

  /** The frequencies of the inner bins, in Hz. */
  public double[] innerFrequencies() {
    return frequencies(1, innerBins());
  }

  public double[] frequencies(int firstBin, int bins) {
    double[] frequencies = new double[bins];
    for (int row = 0; row < bins; row++) {
      frequencies[row] = (firstBin + row) * rate / length;
    }
    return frequencies;
  }

  /** How many tasks share the segments. Each but the last has whole blocks of lanes. */
  public int tasks() {
    return (count - 1) / perTask() + 1;
  }

  /**
   * Returns the first segment of a task. The task after the last one starts at {@link #count()}.
   */
  public int firstOfTask(int task) {
    return (int) Math.min(count, (long) task * perTask());
  }

  private int perTask() {
    return Math.max(1, SAMPLES_PER_TASK / Kernels.LANES / length) * Kernels.LANES;
  }
}
