package io.github.cohtrack.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests of the normalised coherence, which loudness alone must not pass. */
class LoudnessTest {
  private static final WaveletCoherence TEST =
      WaveletCoherence.standard().withLowestFrequency(30).withHighestFrequency(120).withStep(50);

  static Stream<NullModel> nulls() {
    return Stream.of(
        NullModel.shifts(), NullModel.moments(), NullModel.fourier(60, 1), NullModel.aaft(60, 1));
  }

  private static double flagged(TimeFrequencyMap p, double from, double to) {
    double[] times = p.times();
    return IntStream.range(0, p.values().length)
        .filter(i -> times[i / p.frequencyCount()] >= from && times[i / p.frequencyCount()] < to)
        .mapToDouble(i -> p.values()[i])
        .filter(value -> !Double.isNaN(value))
        .map(value -> value < 0.05 ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("nulls")
  void aLoudHalfIsNotCoupledAndAQuietOneCanBe(NullModel model) {
    CoupledPair pair = RealisticScenario.SHARED_LOUDNESS.simulate(1);
    double[] x = pair.x().samples();
    double[] y = pair.y().samples();
    Arrays.setAll(y, n -> n < 30_000 ? Math.sqrt(0.98) * x[n] + Math.sqrt(0.02) * y[n] : y[n]);
    TestedCoherence result = TEST.withLowestFrequency(100).withNull(model).test(pair.x(), pair.y());
    assertThat(flagged(result.pValue(), 31, 60)).isGreaterThan(0.12);
    assertThat(flagged(result.pValue(), 0, 29)).isLessThan(0.01);
    assertThat(flagged(result.coherencePValue(), 31, 60)).isBetween(0.025, 0.075);
    assertThat(flagged(result.coherencePValue(), 0, 29)).isGreaterThan(0.99);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("power changes", "coherence_p_value");
  }

  @ParameterizedTest
  @EnumSource(names = {"WHITE", "THETA", "BAND_PASSED"})
  void steadySignalsGetNoWarning(RealisticScenario kind) {
    CoupledPair pair = kind.simulate(0.3, 1);
    assertThat(
            TEST.withLowestFrequency(5)
                .withHighestFrequency(40)
                .test(pair.x(), pair.y())
                .warnings())
        .isEmpty();
  }

  @Test
  void sharedArtefactsAreCoupledOnlyAtTheirOwnMoments() {
    CoupledPair pair = RealisticScenario.WHITE.simulate(1);
    double[] artefact = Noise.white(60_000, 9);
    for (int from : new int[] {10_000, 30_000, 50_000}) {
      for (int n = from; n < from + 200; n++) {
        pair.x().samples()[n] += 10 * artefact[n];
        pair.y().samples()[n] += 10 * artefact[n];
      }
    }
    TestedCoherence result = TEST.test(pair.x(), pair.y());
    assertThat(Arrays.stream(result.meanQValue()).boxed()).allMatch(q -> q < 0.05);
    assertThat(Arrays.stream(result.meanCoherenceQValue()).boxed()).allMatch(q -> q > 0.05);
    assertThat(flagged(result.coherencePValue(), 30, 30.2)).isEqualTo(1);
    assertThat(flagged(result.coherencePValue(), 11, 29)).isBetween(0.03, 0.07);
    assertThat(result.warnings().get(0))
        .containsPattern("at (9.9\\d+|10), (29.9\\d+|30), (49.9\\d+|50) s");
  }

  @Test
  void burstsOfOneRhythmStillCount() {
    CoupledPair pair = RealisticScenario.BROWN.simulate(1);
    for (int n = 0; n < 60_000; n++) {
      double spindle =
          n % 4000 < 700
              ? 0.2
                  * Math.sin(Math.PI * (n % 4000) / 700)
                  * Math.cos(0.26 * n + Math.floor(n / 4000.0) * 2.1)
              : 0;
      pair.x().samples()[n] += spindle;
      pair.y().samples()[n] += spindle;
    }
    TestedCoherence result = TEST.test(pair.x(), pair.y());
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("burst at once"));
    assertThat(result.meanCoherencePValue()[result.coherence().nearestFrequency(41)])
        .isLessThan(0.05);
  }

  @Test
  void theMeanIsThatOfTheWindowsAndItsChanceLevelThatOfUnrelatedPairs() {
    WaveletCoherence row =
        WaveletCoherence.standard().withLowestFrequency(100).withHighestFrequency(100);
    List<TestedCoherence> results =
        IntStream.range(0, 200)
            .mapToObj(seed -> Scenarios.following(new double[4000], 1000, seed))
            .map(pair -> row.test(pair.x(), pair.y()))
            .toList();
    TestedCoherence first = results.get(0);
    assertThat(first.meanCoherence()[0]).isCloseTo(first.coherence().timeMean()[0], within(1e-3));
    assertThat(results)
        .filteredOn(result -> result.meanCoherence()[0] > result.meanChance()[0])
        .hasSizeBetween(4, 18);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theWholeRecordAllowsForSharedLoudnessToo(boolean surrogates) {
    WaveletCoherence whole =
        WaveletCoherence.standard()
            .withLowestFrequency(40)
            .withHighestFrequency(200)
            .withWholeRecord()
            .withNull(surrogates ? NullModel.fourier(39, 1) : NullModel.shifts());
    int paper = 0;
    int normalised = 0;
    int rows = 0;
    for (int seed = 0; seed < 30; seed++) {
      CoupledPair pair = Scenarios.following(new double[4000], 1000, seed);
      for (int n = 1000; n < 2000; n++) {
        pair.x().samples()[n] *= 5;
        pair.y().samples()[n] *= 5;
      }
      TestedCoherence result = whole.test(pair.x(), pair.y());
      rows += result.frequencies().length;
      paper += (int) Arrays.stream(result.meanPValue()).filter(p -> p <= 0.05).count();
      normalised +=
          (int) Arrays.stream(result.meanCoherencePValue()).filter(p -> p <= 0.05).count();
    }
    assertThat((double) paper / rows).isGreaterThan(0.15);
    assertThat((double) normalised / rows).isBetween(0.02, 0.08);
  }

  @Test
  void aFrequencyThatIsTooLowIsRefusedWithOptionsThatRun() {
    CoupledPair pair = Scenarios.following(new double[702], 7.8, 1);
    WaveletCoherence slow = WaveletCoherence.standard().withLowestFrequency(0.1);
    assertThatThrownBy(() -> slow.test(pair.x(), pair.y()))
        .hasMessageContainingAll("withLowestFrequency(0.1922)", "withPeriods(3)");
    assertThat(slow.withPeriods(3).test(pair.x(), pair.y()).frequencies()).startsWith(0.1);
    assertThat(slow.withLowestFrequency(0.1922).test(pair.x(), pair.y()).frequencies())
        .startsWith(0.1922);
    Multiwavelet family = Multiwavelet.standard().withLowestFrequency(0.1);
    assertThatThrownBy(() -> family.estimate(pair.x(), pair.y()))
        .hasMessageContainingAll("withLowestFrequency(0.10", "withWavelets(9)");
    assertThat(family.withWavelets(9).estimate(pair.x(), pair.y()).coherence().frequencies())
        .startsWith(0.1);
  }
}
