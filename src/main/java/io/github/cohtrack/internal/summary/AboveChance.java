package io.github.cohtrack.internal.summary;

import io.github.cohtrack.TimeFrequencyMap;
import java.util.Arrays;

/**
 * A map of coherence set against its chance level. Both parts are maps with a single time.
 *
 * @param levels the chance level at each frequency
 * @param percent at each frequency, the percentage of the defined cells that exceed chance
 */
public record AboveChance(TimeFrequencyMap levels, TimeFrequencyMap percent) {
  public static AboveChance of(TimeFrequencyMap coherence, double[] chance) {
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
    return new AboveChance(
        TimeFrequencyMap.of(new double[1], coherence.frequencies(), chance),
        TimeFrequencyMap.of(new double[1], coherence.frequencies(), percent));
  }
}
