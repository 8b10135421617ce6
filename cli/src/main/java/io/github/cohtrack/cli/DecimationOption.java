package io.github.cohtrack.cli;

import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.ZTracker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The highest frequency of a segment method. */
final class DecimationOption {
  @Option(
      names = "--fmax",
      order = 41,
      paramLabel = "HZ",
      description =
          "The highest frequency. The rate is lowered to fit, so segments last longer and"
              + " frequencies lie closer (default: all, at the recording's rate).")
  @Nullable Double highest;

  ZTracker appliedTo(ZTracker tracker) {
    return highest == null ? tracker : tracker.withHighestFrequency(highest);
  }

  AutoTracker appliedTo(AutoTracker tracker) {
    return highest == null ? tracker : tracker.withHighestFrequency(highest);
  }
}
