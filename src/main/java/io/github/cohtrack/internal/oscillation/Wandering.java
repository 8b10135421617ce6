package io.github.cohtrack.internal.oscillation;

import io.github.cohtrack.internal.Checks;
import java.math.RoundingMode;
import java.util.Optional;

/** Warns of a tracker that has lost its rhythm, which can happen when no band is set. */
public final class Wandering {
  /** No rhythm changes by this share of its frequency within two periods. */
  private static final double JUMP = 0.25;

  /** A track that jumps, or lies far below its start, for this share of the time is lost. */
  private static final double LOST_SHARE = 0.05;

  private Wandering() {}

  /**
   * The warning on a component, counted from 0, that began at {@code start} Hz, if it needs one.
   */
  public static Optional<String> warning(
      int component, double[] frequency, double start, double rate) {
    int lag = (int) Math.min(frequency.length, Math.ceil(2 * rate / start));
    int compared = 0;
    int lost = 0;
    for (int n = lag; n < frequency.length; n++) {
      double change = Math.abs(frequency[n] - frequency[n - lag]);
      compared += Double.isNaN(change) ? 0 : 1;
      lost += change > JUMP * start || frequency[n] < JUMP * start ? 1 : 0;
    }
    if (lost <= LOST_SHARE * compared) {
      return Optional.empty();
    }
    double low = Checks.rounded((1 - JUMP) * start, RoundingMode.UP);
    double high = Checks.rounded(Math.min((1 + JUMP) * start, rate / 2), RoundingMode.DOWN);
    return Optional.of(
        Checks.format(
            "Component %d follows no steady rhythm for %d%% of the time: other activity draws it"
                + " away from %s Hz. Keep that out with a band, as with %s.",
            component + 1,
            Math.round(100.0 * lost / compared),
            start,
            Checks.format("withBand(%s, %s)", low, high)));
  }
}
