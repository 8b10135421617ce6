package io.github.cohtrack.cli;

import io.github.cohtrack.TimeFrequencyMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The band of a map that a plot or a summary follows over time. */
final class Bands {
  private static final double NEAR_THE_PEAK = 0.9;

  private Bands() {}

  /** The user's band, or else the peak of the time mean with its neighbours of nearly that size. */
  static Range chosenOrStrongest(@Nullable Range chosen, TimeFrequencyMap map) {
    if (chosen != null) {
      return chosen;
    }
    double[] means = map.timeMean();
    int peak = 0;
    for (int f = 1; f < means.length; f++) {
      peak = means[f] > means[peak] || Double.isNaN(means[peak]) ? f : peak;
    }
    int low = peak;
    int high = peak;
    while (low > 0 && means[low - 1] >= NEAR_THE_PEAK * means[peak]) {
      low--;
    }
    while (high + 1 < means.length && means[high + 1] >= NEAR_THE_PEAK * means[peak]) {
      high++;
    }
    double[] frequencies = map.frequencies();
    return new Range(frequencies[low], frequencies[high]);
  }

  /** The mean over the band and over the times where it is defined. */
  static double mean(TimeFrequencyMap map, Range band) {
    return Arrays.stream(map.bandMean(band.low(), band.high()))
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(Double.NaN);
  }
}
