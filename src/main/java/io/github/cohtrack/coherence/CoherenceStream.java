package io.github.cohtrack.coherence;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.segment.SegmentStream;
import java.util.List;

/**
 * A {@link ZTracker} on live data, in constant memory and with no allocation once warm. The
 * listener runs inside {@code push} and {@code finish}; if it throws, the stream ends. Use it from
 * one thread at a time.
 */
public final class CoherenceStream {
  private final SegmentStream stream;
  private final double[] frequencies;

  CoherenceStream(SegmentStream stream, double[] frequencies) {
    this.stream = stream;
    this.frequencies = frequencies;
  }

  /** The frequencies of each estimate, in Hz. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /**
   * Warnings about anything in the first 32 segments that can make unrelated signals look coupled,
   * each with its remedy. The list is empty before then.
   */
  public List<String> warnings() {
    return stream.warnings();
  }

  /**
   * Takes in the next samples of both signals. The arrays may have any length, but the same one.
   */
  public void push(double[] x, double[] y) {
    if (x.length != y.length) {
      throw Checks.invalid(
          "The chunks have %d and %d samples. Push the same stretch of both signals.",
          x.length, y.length);
    }
    stream.push(x, y, 0, x.length);
  }

  /** Takes in {@code count} samples of both signals, from index {@code offset} on. */
  public void push(double[] x, double[] y, int offset, int count) {
    stream.push(x, y, offset, count);
  }

  /** Delivers the segments that the lag held back, drops an unfinished one, and ends the stream. */
  public void finish() {
    stream.finish();
  }
}
