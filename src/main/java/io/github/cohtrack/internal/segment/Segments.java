package io.github.cohtrack.internal.segment;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.kernel.Kernels;
import java.util.Arrays;
import java.util.List;

/**
 * A record cut into {@code count} disjoint segments of {@code length} samples; the rest is dropped.
 */
public record Segments(int length, int count, double rate, double start) {
  public static final int SHORTEST = 16;

  /** Enough work to hide the cost of handing out a task, and little enough to stay in cache. */
  private static final int SAMPLES_PER_TASK = 16_384;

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
    Arrays.setAll(times, this::time);
    return times;
  }

  /** How many Fourier frequencies lie strictly between 0 and Nyquist. */
  public int innerBins() {
    return (length - 1) / 2;
  }

  /** Those frequencies, in Hz. */
  public double[] innerFrequencies() {
    return frequencies(1, innerBins());
  }

  public double[] frequencies(int firstBin, int bins) {
    double[] frequencies = new double[bins];
    Arrays.setAll(frequencies, row -> (firstBin + row) * rate / length);
    return frequencies;
  }

  /** How many tasks share the segments. Each but the last has whole blocks of lanes. */
  public int tasks() {
    return (count - 1) / perTask() + 1;
  }

  /** The first segment of a task; for {@link #tasks()} itself, the count. */
  public int firstOfTask(int task) {
    return (int) Math.min(count, (long) task * perTask());
  }

  private int perTask() {
    return Math.max(1, SAMPLES_PER_TASK / Kernels.LANES / length) * Kernels.LANES;
  }
}
