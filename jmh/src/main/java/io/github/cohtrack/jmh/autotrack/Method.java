package io.github.cohtrack.jmh.autotrack;

import static io.github.cohtrack.jmh.autotrack.Trial.SEGMENT;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.ZTracker;

/** The estimators that the report compares, each with its default settings. */
enum Method {
  AUTOTRACK("autotrack"),
  ZTRACK("z-tracker"),
  MULTIWAVELET("multiwavelet");

  final String label;

  Method(String label) {
    this.label = label;
  }

  TimeFrequencyMap coherence(Trial trial) {
    return switch (this) {
      case AUTOTRACK -> AutoTracker.ofSegmentLength(SEGMENT).track(trial.x, trial.y).coherence();
      case ZTRACK -> ZTracker.ofSegmentLength(SEGMENT).track(trial.x, trial.y).coherence();
      case MULTIWAVELET ->
          Multiwavelet.standard()
              .withLowestFrequency(8)
              .withHighestFrequency(256)
              .withStep(SEGMENT)
              .estimate(trial.x, trial.y)
              .coherence();
    };
  }
}
