package io.github.cohtrack.internal.methods;

import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.summary.AboveChance;
import io.github.cohtrack.internal.summary.Numbers;
import io.github.cohtrack.internal.summary.ShownBand;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.Range;
import java.util.Optional;

/** What a summary says about one band of a result's map. */
record BandFindings(Optional<Range> chosen) {
  BandFindings(Arguments arguments) {
    this(arguments.find(SharedOptions.SHOWN_BAND));
  }

  /** Refuses a band that holds no frequency, so that this happens before any file is written. */
  <R extends Result> R checked(R result, TimeFrequencyMap map) {
    chosen.ifPresent(unused -> band(result, map));
    return result;
  }

  ShownBand band(Result result, TimeFrequencyMap map) {
    return ShownBand.of(result, map, chosen);
  }

  static String label(ShownBand band) {
    return Numbers.hertz(band.low(), band.high())
        + (band.strongest() ? " (the strongest; see `band`)" : "");
  }

  /** The band's mean coherence, and how much of it exceeds the result's chance level. */
  static String againstChance(Result result, TimeFrequencyMap coherence, ShownBand band) {
    AboveChance above = AboveChance.of(coherence, result.array("chance").values());
    String mean =
        Checks.format(
            "Mean coherence at %s: %s.", label(band), Numbers.brief(band.mean(coherence)));
    if (Double.isNaN(band.mean(above.percent()))) {
      return mean + " The record is too short for a chance level.";
    }
    return Checks.format(
        "%s %d%% of its cells exceed the chance level of %s; for unrelated signals 5%% do on"
            + " average%s.",
        mean,
        Math.round(band.mean(above.percent())),
        Numbers.brief(band.mean(above.levels())),
        band.strongest() ? ", and more in their strongest band" : "");
  }
}
