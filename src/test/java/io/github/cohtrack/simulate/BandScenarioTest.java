package io.github.cohtrack.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.simulate.BandCoupling;
import io.github.cohtrack.internal.simulate.BandMixer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandScenarioTest {
  private static final int SEGMENT = 100;

  /** Coherence and phase from plain Hann-windowed transforms of samples from..to. */
  private static double[] measure(CoupledPair pair, double hertz, int from, int to) {
    double[] sums = new double[4];
    for (int start = from; start + SEGMENT <= to; start += SEGMENT / 2) {
      double[] x = transform(pair.x().samples(), start, hertz);
      double[] y = transform(pair.y().samples(), start, hertz);
      sums[0] += x[0] * x[0] + x[1] * x[1];
      sums[1] += y[0] * y[0] + y[1] * y[1];
      sums[2] += x[0] * y[0] + x[1] * y[1];
      sums[3] += x[1] * y[0] - x[0] * y[1];
    }
    double cross = sums[2] * sums[2] + sums[3] * sums[3];
    return new double[] {cross / sums[0] / sums[1], Math.atan2(sums[3], sums[2])};
  }

  private static double[] transform(double[] samples, int start, double hertz) {
    double[] sum = new double[2];
    for (int n = 0; n < SEGMENT; n++) {
      double value = samples[start + n] * Math.pow(Math.sin(Math.PI * n / SEGMENT), 2);
      sum[0] += value * Math.cos(2 * Math.PI * hertz * n / 1000);
      sum[1] -= value * Math.sin(2 * Math.PI * hertz * n / 1000);
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSignalsHaveTheStatedCoherenceAndPhase(boolean addsPower) {
    BandCoupling coupling =
        new BandCoupling(100, 200, BandScenario.switching(0.6, 16), t -> 0.5, 0.001, addsPower);
    BandMixer mixed = new BandMixer(32_000, coupling, new Random(1)).coloured(f -> 1 / f, f -> f);
    CoupledPair pair = new CoupledPair(mixed.x, mixed.y, BandMixer.RATE, mixed.truth, 100, 200);
    double[] coupled = measure(pair, 150, 16_000, 32_000);
    assertThat(coupled[0]).isCloseTo(0.6, within(0.07));
    assertThat(coupled[1]).isCloseTo(0.5 + 2 * Math.PI * 0.15, within(0.1));
    assertThat(measure(pair, 150, 0, 16_000)[0]).isLessThan(0.02);
    assertThat(measure(pair, 250, 16_000, 32_000)[0]).isLessThan(0.02);
  }

  @Test
  void theTruthIsGivenByCellAndASeedRepeats() {
    CoupledPair pair = BandScenario.SHORT_RECORD.simulate(1);
    TimeFrequencyMap truth = pair.truthBySegment(128, new double[] {50, 75, 100});
    assertThat(truth.timeCount()).isEqualTo(100);
    assertThat(truth.times()[0]).isEqualTo(0.064);
    assertThat(truth.get(49, 1)).isZero();
    assertThat(truth.get(50, 1)).isCloseTo(0.7, within(1e-12));
    assertThat(truth.timeMean()).containsExactly(new double[] {0, 0.35, 0}, within(1e-12));
    assertThat(BandScenario.SHORT_RECORD.simulate(1).y().samples()).isEqualTo(pair.y().samples());
    assertThat(BandScenario.SHORT_RECORD.simulate(2).y().samples())
        .isNotEqualTo(pair.y().samples());
  }

  @Test
  void aBroadbandPairHasItsTruthAtEveryFrequency() {
    CoupledPair pair = Scenarios.following(new double[] {0.25, 0.75, 1, 1, 0}, 100, 1);
    assertThat(pair.truthBySegment(2, new double[] {0, 50}).values())
        .containsExactly(0.5, 0.5, 1, 1);
    assertThatThrownBy(() -> pair.truthBySegment(6)).hasMessageContaining("from 1 to 5");
  }

  @Test
  void powerSwingsAHundredfoldAndGapsAreNaN() {
    double[] y = BandScenario.POWER_SWINGS.simulate(1).y().samples();
    double quiet = Arrays.stream(y, 0, 3000).map(v -> v * v).sum();
    assertThat(Arrays.stream(y, 3000, 6000).map(v -> v * v).sum() / quiet).isBetween(85.0, 115.0);
    double[] x = BandScenario.GAPS.simulate(1).x().samples();
    assertThat(Arrays.stream(x).filter(Double::isNaN).count()).isBetween(3_000L, 30_000L);
  }
}
