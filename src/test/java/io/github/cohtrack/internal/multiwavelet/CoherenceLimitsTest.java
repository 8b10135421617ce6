package io.github.cohtrack.internal.multiwavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoherenceLimitsTest {
  /** Goodman's distribution function, as a series of beta laws with negative binomial weights. */
  private static double shareBelow(double estimate, double truth, int values) {
    double weight = Math.pow(1 - truth, values);
    double sum = 0;
    for (int j = 0; j < 3000; j++) {
      sum += weight * RegularizedBeta.value(estimate, j + 1, values - 1);
      weight *= truth * (values + j) / (j + 1);
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"2,0.25", "10,0.5625", "10,0.7", "64,0.13", "64,0.9"})
  void eachLimitLeavesItsTail(int values, double estimate) {
    double[] limit = new double[1];
    CoherenceLimits.forValues(values).upper(new double[] {estimate}, limit, 0, 1);
    assertThat(shareBelow(estimate, limit[0], values)).isCloseTo(0.025, within(1e-5));
    CoherenceLimits.forValues(values).lower(new double[] {estimate}, limit, 0, 1);
    double above = 1 - shareBelow(estimate, limit[0], values);
    // No true coherence is low enough to make a small estimate that rare.
    assertThat(limit[0] == 0 ? Math.min(0.025, above) : above).isCloseTo(0.025, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 64})
  void theEndsAndNanCarryOver(int values) {
    double[] coherence = {0, 1, Double.NaN};
    double[] limits = new double[3];
    CoherenceLimits.forValues(values).lower(coherence, limits, 0, 3);
    assertThat(limits).isEqualTo(coherence);
    CoherenceLimits.forValues(values).upper(coherence, limits, 0, 3);
    assertThat(limits).isEqualTo(coherence);
  }
}
