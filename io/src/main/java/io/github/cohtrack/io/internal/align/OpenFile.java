package io.github.cohtrack.io.internal.align;

import io.github.cohtrack.io.Recording;
import io.github.cohtrack.io.internal.Formats;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Source;
import java.util.List;

/** One of the files of a {@link Recording}, with the reader of its format. */
public record OpenFile(Input input, Source source) {
  public static OpenFile of(Input input) {
    try {
      return new OpenFile(input, input.guard(() -> Formats.open(input)));
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  boolean holdsSpikes() {
    return input.options().spikeUnit().isPresent();
  }

  /** The seconds to add to this file's times, to count them from the first clock among all. */
  public double shiftAgainst(List<OpenFile> all) {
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
