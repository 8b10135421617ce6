package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.internal.summary.ShownBand;
import io.github.cohtrack.method.Range;
import java.util.List;
import java.util.Optional;

/**
 * A result, and what the user said about its figure.
 *
 * @param subject what was analysed, or the empty string
 * @param signals those that were analysed, or none
 */
public record Request(
    ResultView result, String subject, Optional<Range> band, List<Signal> signals) {
  /** Joins what is shown and the subject into a title such as "Coherence of C3 and C4". */
  String title(String what) {
    return subject.isEmpty() ? what : what + " of " + subject;
  }

  /** The band to follow in one of the result's maps. */
  ShownBand bandOf(TimeFrequencyMap map) {
    return ShownBand.of(result.result(), map, band);
  }
}
