package io.github.cohtrack.internal.whiten;

import io.github.cohtrack.fft.FftBackend;
import java.util.Optional;

/** Looks the first segments of a stream over, once. For one thread at a time. */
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

  /** A watch that is not {@code wanted} sees nothing. */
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

  /** Whether they showed a spectrum that misleads. */
  public boolean isUneven() {
    return uneven;
  }

  /** Whether they showed a train of events. */
  public boolean isTrain() {
    return train.isPresent();
  }

  boolean isSparse() {
    return train.filter(events -> events.isSparse(length)).isPresent();
  }
}
