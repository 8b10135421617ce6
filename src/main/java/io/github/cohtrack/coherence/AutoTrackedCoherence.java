package io.github.cohtrack.coherence;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.internal.autotrack.AutoRun;
import io.github.cohtrack.internal.segment.Segments;
import java.util.List;
import java.util.Map;

/**
 * What an {@link AutoTracker} found. Times are segment centres. Everything is NaN at a segment that
 * is flat or has a missing sample. All maps but coherence are computed when asked for. Thread-safe.
 */
public final class AutoTrackedCoherence implements Result {
  private final AutoRun run;
  private final Segments segments;

  AutoTrackedCoherence(AutoRun run) {
    this.run = run;
    segments = run.segments();
  }

  /** Magnitude-squared coherence, in [0, 1]. */
  public TimeFrequencyMap coherence() {
    return map(run.coherence());
  }

  /**
   * arg(X·conj(Y)) in radians, in [-π, π]: positive when the first signal leads. It is noise where
   * coherence is near 0.
   */
  public TimeFrequencyMap phase() {
    return map(run.phase());
  }

  /**
   * The imaginary part of coherency, √coherence·sin(phase), in [-1, 1]. Mixing without delay, such
   * as volume conduction, cannot produce it.
   */
  public TimeFrequencyMap imaginary() {
    return map(run.imaginary());
  }

  /**
   * The smoothing chosen over time, in seconds: the length of the plain average that would leave as
   * much noise. It is the geometric mean over the blended kernels, before gaps and ends cut them.
   */
  public TimeFrequencyMap timeSmoothing() {
    return map(run.timeSmoothing());
  }

  /**
   * The same over frequency, in Hz; at least the spacing of the bins. Its product with {@link
   * #timeSmoothing()} is about the number of independent values behind a cell.
   */
  public TimeFrequencyMap frequencySmoothing() {
    return map(run.frequencySmoothing());
  }

  @Override
  public String method() {
    return "autotrack";
  }

  @Override
  public Map<String, String> settings() {
    return new Settings().with("rate", segments.rate()).with("segment", segments.length()).toMap();
  }

  @Override
  public List<NamedArray> arrays() {
    return List.of(
        NamedArray.axis(NamedArray.TIME, segments.times()),
        NamedArray.axis(NamedArray.FREQUENCY, segments.innerFrequencies()),
        NamedArray.map("coherence", coherence()),
        NamedArray.map("phase", phase()),
        NamedArray.map("imaginary", imaginary()),
        NamedArray.map("time_smoothing", timeSmoothing()),
        NamedArray.map("frequency_smoothing", frequencySmoothing()));
  }

  @Override
  public List<String> warnings() {
    return Segments.gapWarnings(run.unusableSegments(), segments.count());
  }

  private TimeFrequencyMap map(double[] values) {
    return TimeFrequencyMap.of(segments.times(), segments.innerFrequencies(), values);
  }
}
