package io.github.cohtrack.internal.ztrack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BiasTablesTest {
  @Test
  void momentsMatchTheReferenceQuadrature() {
    for (double[] row : Reference.load("z-moments.csv").rows()) {
      GoodmanMoments moments = GoodmanMoments.at(row[1], (int) row[0]);
      assertThat(moments.mean()).isCloseTo(row[2], within(1e-6));
      assertThat(moments.variance()).isCloseTo(row[3], within(1e-6));
    }
  }

  @Test
  void twoTapersMatchTheClosedForms() {
    BiasTables tables = BiasTables.forTapers(2);
    for (double z = 0.003; z < 15; z *= 1.1) {
      double mean = 0.5 + z / Math.tanh(2 * z);
      assertThat(GoodmanMoments.at(z, 2).mean()).isCloseTo(mean, within(1e-11));
      assertThat(TableLookUps.coherence(tables, mean))
          .isCloseTo(Math.pow(Math.tanh(z), 2), within(1e-7));
    }
    assertThat(tables.nullVariance()).isCloseTo(2 * Math.log(2) - 1, within(1e-11));
    assertThat(tables.variance(12)).isCloseTo(Math.PI * Math.PI / 12 - 0.25, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 10, 300})
  void tablesInvertTheMomentsForAnyNumberOfTapers(int tapers) {
    BiasTables tables = BiasTables.forTapers(tapers);
    for (double z = 0.001; z < 15; z *= 1.3) {
      GoodmanMoments moments = GoodmanMoments.at(z, tapers);
      assertThat(TableLookUps.coherence(tables, moments.mean()))
          .isCloseTo(Math.pow(Math.tanh(z), 2), within(1e-7));
      assertThat(tables.variance(moments.mean())).isCloseTo(moments.variance(), within(1e-6));
    }
    assertThat(GoodmanMoments.at(10, tapers).mean())
        .isCloseTo(10 + 0.5 / (tapers - 1), within(1e-9));
  }

  @Test
  void coherenceRisesFromZeroToOneAndNeverLeavesThatRange() {
    BiasTables tables = BiasTables.forTapers(2);
    assertThat(TableLookUps.coherence(tables, -3)).isZero();
    assertThat(TableLookUps.coherence(tables, 0.999)).isZero();
    double before = 0;
    for (double mean = 0.99; mean < 30; mean += 0.001) {
      double coherence = TableLookUps.coherence(tables, mean);
      assertThat(coherence).isBetween(Math.max(0, before - 1e-15), 1.0);
      before = coherence;
    }
    assertThat(before).isCloseTo(1, within(1e-12));
    assertThat(TableLookUps.coherence(tables, Double.NaN)).isNaN();
  }

  @Test
  void theDefaultNumberOfTapersNeedsNoTable() {
    assertThat(BiasTables.forTapers(2).coherence()).isInstanceOf(RationalCoherence.class);
  }
}
