package io.github.cohtrack.spectrum;

import io.github.cohtrack.internal.segment.SegmentStream;
import java.util.List;

/**
 * A {@link SpectralTracker} on live data, in constant memory and with no allocation once warm. The
 * listener runs inside {@code push} and {@code finish}; if it throws, the stream ends. Use it from
 * one thread at a time.
 */
public final class SpectrumStream {
  private final SegmentStream stream;
  private final double[] frequencies;

  SpectrumStream(SegmentStream stream, double[] frequencies) {
    this.stream = stream;
    this.frequencies = frequencies;
  }

  /** The frequencies of each estimate, in Hz. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /**
   * Warnings about anything in the first 32 segments that can bias the estimates. The list is empty
   * before then.
   */
  public List<String> warnings() {
    return stream.warnings();
  }

  /** Takes in the next samples. The array may have any length. */
  public void push(double[] samples) {
    push(samples, 0, samples.length);
  }

  /** Takes in {@code count} samples, from index {@code offset} on. */
  public void push(double[] samples, int offset, int count) {
    stream.push(samples, samples, offset, count);
  }

  /** Delivers the segments that the lag held back, drops an unfinished one, and ends the stream. */
  public void finish() {
    stream.finish();
  }
}
