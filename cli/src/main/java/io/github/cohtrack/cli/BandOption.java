package io.github.cohtrack.cli;

import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.segment.SegmentBands;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The band of a map that a plot and a summary follow over time. */
final class BandOption {
  private static final double NEAR_THE_PEAK = 0.9;

  /** Anti-alias filters cut in at about this share of the rate, and leave mostly shared noise. */
  private static final double PASS_BAND = 0.4;

  /** Hum is coherent in any two channels. It leaks this many Hz to either side. */
  private static final double HUM_WIDTH = 3;

  @Option(
      names = "--band",
      order = 50,
      paramLabel = "LO,HI",
      description = "The band in Hz that the plot and summary follow (default: the strongest).")
  @Nullable Range chosen;

  private Range shown = new Range(0, 0);

  /**
   * Settles the band, and refuses an empty one before any file is written.
   *
   * @param chance the map's chance level at each frequency, which is asked for only if needed
   */
  void settle(Result result, TimeFrequencyMap map, Supplier<double[]> chance, double rate) {
    shown = chosen != null ? chosen : strongest(map, chance.get(), rate);
    SegmentBands.within(map, result.settings(), shown.low(), shown.high());
  }

  Range shown() {
    return shown;
  }

  /** Such as "8 to 13 Hz". It says if the band was picked from the data, which flatters it. */
  String label() {
    return Checks.format(chosen != null ? "%s" : "%s (the strongest; see --band)", shown.inHertz());
  }

  /** Where the time mean most exceeds chance, if possible at no artefact, and its near equals. */
  static Range strongest(TimeFrequencyMap map, double[] chance, double rate) {
    double[] means = map.timeMean();
    double[] frequencies = map.frequencies();
    int peak =
        IntStream.range(0, means.length)
            .boxed()
            .max(
                Comparator.<Integer, Boolean>comparing(f -> !Double.isNaN(means[f]))
                    .thenComparing(f -> !isSuspect(frequencies[f], rate))
                    .thenComparingDouble(f -> means[f] - (Double.isNaN(chance[f]) ? 0 : chance[f])))
            .orElseThrow();
    int low = peak;
    int high = peak;
    while (low > 0 && nearlyEqual(means[low - 1], means[peak])) {
      low--;
    }
    while (high + 1 < means.length && nearlyEqual(means[high + 1], means[peak])) {
      high++;
    }
    return new Range(frequencies[low], frequencies[high]);
  }

  private static boolean nearlyEqual(double a, double b) {
    return Math.min(a, b) >= NEAR_THE_PEAK * Math.max(a, b);
  }

  private static boolean isSuspect(double frequency, double rate) {
    return frequency == 0
        || frequency > PASS_BAND * rate
        || Math.abs(frequency - 50) <= HUM_WIDTH
        || Math.abs(frequency - 60) <= HUM_WIDTH;
  }
}
