package io.github.cohtrack.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.TrackedCoherence;

/** Compares with the authors' algorithm, whose bias tables carry Monte Carlo error. */
public final class ZTrackerReference {
  private ZTrackerReference() {}

  public static void assertAgrees(TrackedCoherence result, String file) {
    double[][] rows = Reference.load(file).rows();
    TimeFrequencyMap map = result.coherence();
    assertThat(map.timeCount()).isEqualTo(rows.length);
    assertThat(map.frequencyCount()).isEqualTo(rows[0].length - 1);
    int compared = 0;
    for (int l = 0; l < rows.length; l++) {
      assertThat(result.variance()[l]).isCloseTo(rows[l][0], withinPercentage(2));
      for (int f = 0; f < map.frequencyCount(); f++) {
        // Below a tracked z of 1 we give 0, where the reference rises again.
        if (map.get(l, f) > 0) {
          assertThat(map.get(l, f)).isCloseTo(rows[l][f + 1], within(0.01));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(map.values().length / 2);
  }
}
