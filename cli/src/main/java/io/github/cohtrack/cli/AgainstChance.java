package io.github.cohtrack.cli;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.plot.HeatMap;
import io.github.cohtrack.io.internal.plot.LinePanel;
import java.util.Arrays;

/** A map of coherence beside its chance level, for plots and summaries. */
final class AgainstChance {
  private static final double BY_CHANCE = 5;

  private final TimeFrequencyMap coherence;
  private final TimeFrequencyMap levels;

  /** For each frequency, the percentage of its defined cells that exceed chance. */
  private final TimeFrequencyMap above;

  AgainstChance(TimeFrequencyMap coherence, double[] chance) {
    this.coherence = coherence;
    int width = chance.length;
    double[] defined = new double[width];
    double[] percent = new double[width];
    double[] cells = coherence.values();
    for (int row = 0; row < cells.length; row += width) {
      for (int f = 0; f < width; f++) {
        defined[f] += Double.isNaN(cells[row + f] + chance[f]) ? 0 : 1;
        percent[f] += cells[row + f] > chance[f] ? 100 : 0;
      }
    }
    Arrays.setAll(percent, f -> percent[f] / defined[f]);
    levels = TimeFrequencyMap.of(new double[1], coherence.frequencies(), chance);
    above = TimeFrequencyMap.of(new double[1], coherence.frequencies(), percent);
  }

  /** The summary's sentences on a band. */
  String finding(BandOption band) {
    Range shown = band.shown();
    String mean =
        Checks.format(
            "Mean coherence at %s: %s.", band.label(), Summary.number(shown.mean(coherence)));
    return Double.isNaN(shown.mean(above))
        ? mean + " The record is too short for a chance level."
        : Checks.format(
            "%s %d%% of its cells exceed the chance level of %s; for unrelated signals 5%% do on average%s.",
            mean,
            Math.round(shown.mean(above)),
            Summary.number(shown.mean(levels)),
            band.chosen == null ? ", and more in their strongest band" : "");
  }

  /** The band's mean over time, with its chance level. */
  LinePanel trace(Range band, String label) {
    LinePanel panel =
        LinePanel.of(HeatMap.TIME, "Coherence")
            .withYRange(0, 1)
            .withLine(label, coherence.times(), band.trace(coherence));
    double level = band.mean(levels);
    return Double.isNaN(level) ? panel : panel.withReference("Chance level of its cells", level);
  }

  /** At each frequency, how much of the time is above chance. */
  LinePanel byFrequency() {
    return LinePanel.of(HeatMap.FREQUENCY, "Time above chance (%)")
        .withYRange(0, 105)
        .withLine("Observed", above.frequencies(), above.values())
        .withReference("Unrelated signals", BY_CHANCE);
  }
}
