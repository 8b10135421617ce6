package io.github.cohtrack.internal;

import io.github.cohtrack.internal.base.BandSearch;

/** A run of {@code count} neighbouring frequencies, starting at index {@code from}. */
public record Band(int from, int count) {
  /**
   * Returns the ascending {@code frequencies} from {@code low} to {@code high} Hz, inclusive.
   * Refuses a band that holds none.
   */
  public static Band within(double[] frequencies, double low, double high) {
    BandSearch found = BandSearch.of(frequencies, low, high);
    Checks.require(found.count() > 0, "%s", found.problem());
    return new Band(found.from(), found.count());
  }

  /**
   * Returns the band's mean in each row of a map with this many frequencies. One NaN cell makes its
   * row's mean NaN.
   */
  public double[] means(double[] map, int frequencies) {
    double[] means = new double[map.length / frequencies];
    for (int t = 0; t < means.length; t++) {
      double sum = 0;
      for (int f = from; f < from + count; f++) {
        sum += map[t * frequencies + f];
      }
      means[t] = sum / count;
    }
    return means;
  }
}
