package io.github.cohtrack.internal.whiten;

import io.github.cohtrack.fft.FftBackend;
import java.util.Optional;

/**
 * Examines the first segments of a stream, once, for an uneven spectrum or a train of events. It is
 * not thread-safe.
 */
public final class StreamWatch {
  private static final int SEGMENTS = 32;

  private final int length;
  private final Resolution resolution;
  private final boolean rectify;
  private final FftBackend fft;
  private final double[] watched;
  private int seen;
  private boolean uneven;
  private Optional<EventTrain> train = Optional.empty();

  /** Makes a watch. If it is not {@code wanted}, it keeps no samples and never finds anything. */
  public StreamWatch(
      boolean wanted, int length, Resolution resolution, boolean rectify, FftBackend fft) {
    this.length = length;
    this.resolution = resolution;
    this.rectify = rectify;
    this.fft = fft;
    watched = new double[wanted ? SEGMENTS * length : 0];
  }

  /** Takes in the next segment. */
  public void take(double[] samples, int from) {
    if (seen < watched.length) {
      System.arraycopy(samples, from, watched, seen, length);
      seen += length;
      if (seen == watched.length) {
        train = EventTrain.of(watched);
        double[] ready = rectify ? SegmentChannel.rectified(watched, length) : watched;
        uneven = SpectrumProbe.of(ready, resolution, fft).misleads();
      }
    }
  }

  /** Returns whether the first segments had a spectrum that would bias the estimates. */
  public boolean isUneven() {
    return uneven;
  }

  /** Returns whether the first segments were a train of events. */
  public boolean isTrain() {
    return train.isPresent();
  }

  boolean isSparse() {
    return train.filter(events -> events.isSparse(length)).isPresent();
  }
}
