package io.github.cohtrack.internal.summary;

import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.segment.SegmentBands;
import io.github.cohtrack.method.Range;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The band of a map that a plot and a summary follow over time.
 *
 * @param strongest whether it was picked from the data, which flatters it
 */
public record ShownBand(double low, double high, boolean strongest) {
  private static final double NEAR_THE_PEAK = 0.9;

  /** Anti-alias filters cut in at about this share of the rate, and leave mostly shared noise. */
  private static final double PASS_BAND = 0.4;

  /** Hum is coherent in any two channels. It leaks this many Hz to either side. */
  private static final double HUM_WIDTH = 3;

  /**
   * The band that the user chose, which is refused if it holds none of the map's frequencies. If
   * there is none, it is the strongest, judged against the result's chance level if it has one.
   */
  public static ShownBand of(Result result, TimeFrequencyMap map, Optional<Range> chosen) {
    if (chosen.isPresent()) {
      Range band = chosen.get();
      SegmentBands.within(map, result.settings(), band.low(), band.high());
      return new ShownBand(band.low(), band.high(), false);
    }
    ResultView view = new ResultView(result);
    double[] chance = view.has("chance") ? view.values("chance") : new double[map.frequencyCount()];
    return strongest(map, chance, view.number("rate", Double.POSITIVE_INFINITY));
  }

  /**
   * The frequency whose mean over time most exceeds chance, with those neighbours that are nearly
   * as strong. Frequencies that often hold artefacts are taken only if there is no other.
   */
  public static ShownBand strongest(TimeFrequencyMap map, double[] chance, double rate) {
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
    return new ShownBand(frequencies[low], frequencies[high], true);
  }

  /** Such as "8 to 13 Hz", or "8 to 13 Hz (the strongest)". */
  public String label() {
    return Numbers.hertz(low, high) + (strongest ? " (the strongest)" : "");
  }

  /** A map's mean over this band, at each time. */
  public double[] trace(TimeFrequencyMap map) {
    return map.bandMean(low, high);
  }

  /** A map's mean over this band and over the times where it is defined. */
  public double mean(TimeFrequencyMap map) {
    return Numbers.meanOfDefined(trace(map));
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
