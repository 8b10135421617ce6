package io.github.cohtrack.io;

import io.github.cohtrack.io.internal.Formats;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Source;
import java.util.List;

/** One of the files of a {@link Recording}, with the reader of its format. */
record OpenFile(Input input, Source source) {
  static OpenFile of(Input input) {
    try {
      return new OpenFile(input, input.guard(() -> Formats.open(input)));
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** The seconds in one unit of the file's spike times, or NaN if it holds samples. */
  double spikeSeconds() {
    return input.spikeSeconds();
  }

  /** The seconds to add to this file's times, to count them from the first clock among all. */
  double shiftAgainst(List<OpenFile> all) {
    double shift = source.clockAtZero() - firstClock(all);
    return Double.isNaN(shift) ? 0 : shift;
  }

  static double firstClock(List<OpenFile> all) {
    return all.stream()
        .mapToDouble(part -> part.source.clockAtZero())
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }
}
