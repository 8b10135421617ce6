package io.github.cohtrack.internal.significance.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.significance.NullSummary;
import io.github.cohtrack.internal.significance.ScaledSeries;
import io.github.cohtrack.internal.significance.Windows;
import io.github.cohtrack.significance.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShiftNullTest {
  private static final Engine ENGINE = Engine.standard();
  private static final int LONG_RECORD = 2_000_000;

  /** The series span several panels, in laps of one slot and of many. */
  @ParameterizedTest
  @CsvSource({"4999,7,21", "5003,9,160", "7001,1100,20"})
  void panelsGiveThePlainMeanOfEveryShift(int length, int window, int most) {
    Plain x = Plain.noise(length, 0.5, 1).withGap(2040, 2050);
    Plain y = Plain.noise(length, 0.5, 2).withGap(700, 701);
    ShiftPlan plan = new ShiftPlan(most, 0, length);
    int stride = plan.stride(length);
    double[] means =
        IntStream.range(1, length / stride)
            .mapToDouble(k -> Statistics.mean(x.magnitudes(y.shifted(k * stride), window)))
            .toArray();
    NullSummary summary = draws(scaled(x), scaled(y), window, plan).summary();
    double mean = Statistics.mean(means);
    double scatter = Arrays.stream(means).map(m -> (m - mean) * (m - mean)).average().orElseThrow();
    assertThat(summary.mean()).isCloseTo(mean, within(1e-12));
    assertThat(summary.sdOfMean()).isCloseTo(Math.sqrt(scatter), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {60_000, LONG_RECORD})
  void leavingValuesOutInTheSamePassMatchesAPassOfItsOwn(int samples) {
    ScaledSeries x = scaled(Plain.noise(60_000, 0.5, 1));
    ScaledSeries y = scaled(Plain.noise(60_000, 0.5, 2));
    BitSet leftOut = new BitSet();
    leftOut.set(2040, 2060);
    leftOut.set(41_000, 41_003);
    ShiftPlan plan = new ShiftPlan(40, 3, samples);
    List<Draws> both = ShiftNull.withAndWithout(x, y, new Windows(x, y, 12), leftOut, plan, ENGINE);
    assertThat(both.get(0).summary().pValues())
        .isEqualTo(draws(x, y, 12, plan).summary().pValues());
    Draws alone = draws(x.without(leftOut), y.without(leftOut), 12, plan);
    assertThat(both.get(1).summary().mean()).isCloseTo(alone.summary().mean(), within(1e-13));
    assertThat(both.get(1).summary().sdOfMean())
        .isCloseTo(alone.summary().sdOfMean(), within(1e-13));
    assertThat(both.get(1).coherenceTest().meanChance())
        .isCloseTo(alone.coherenceTest().meanChance(), within(1e-13));
  }

  @Test
  void aLongRecordsSparseWindowsGiveTheNullOfAllWindows() {
    ScaledSeries x = scaled(Plain.noise(60_000, 0.7, 1));
    ScaledSeries y = scaled(Plain.noise(60_000, 0.7, 2));
    NullSummary all = draws(x, y, 41, new ShiftPlan(400, 9, 60_000)).summary();
    NullSummary sparse = draws(x, y, 41, new ShiftPlan(400, 9, LONG_RECORD)).summary();
    assertThat(sparse.mean()).isNotEqualTo(all.mean()).isCloseTo(all.mean(), withinPercentage(0.1));
    assertThat(sparse.sd()).isCloseTo(all.sd(), withinPercentage(0.2));
    assertThat(sparse.sdOfMean()).isCloseTo(all.sdOfMean(), withinPercentage(5));
    for (int t = 0; t < all.pValues().length; t += 100) {
      assertThat(sparse.pValues()[t]).isCloseTo(all.pValues()[t], within(0.01));
    }
  }

  /**
   * The loudness swings in step with the sparse windows, so their average is far from that of all
   * windows. Ranking the one among draws of the other would give p-values near 0 or 1.
   */
  @Test
  void sparseWindowsKeepTheFalsePositiveRate() {
    List<ScaledSeries> noises = new ArrayList<>();
    for (int seed = 0; seed < 17; seed++) {
      Plain noise = Plain.noise(51_200, 0.5, seed);
      for (int n = 0; n < noise.re.length; n += 40) {
        noise.re[n] *= 6;
        noise.im[n] *= 6;
      }
      noises.add(scaled(noise));
    }
    DoubleStream.Builder pValues = DoubleStream.builder();
    for (int i = 0; i < noises.size(); i++) {
      for (int j = 0; j < i; j++) {
        Draws draws = draws(noises.get(i), noises.get(j), 10, new ShiftPlan(20, 3, LONG_RECORD));
        pValues.add(draws.summary().meanPValue()).add(draws.coherenceTest().meanPValue());
      }
    }
    double[] p = pValues.build().toArray();
    assertThat(Arrays.stream(p).filter(value -> value <= 0.05).count() / (double) p.length)
        .isBetween(0.01, 0.1);
    assertThat(Statistics.mean(p)).isCloseTo(0.525, within(0.07));
  }

  private static Draws draws(ScaledSeries x, ScaledSeries y, int window, ShiftPlan plan) {
    return ShiftNull.of(x, y, new Windows(x, y, window), plan, ENGINE);
  }

  private static ScaledSeries scaled(Plain series) {
    return ScaledSeries.takingOver(series.re.clone(), series.im.clone());
  }
}
