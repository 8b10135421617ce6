package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.simulate.BandScenario;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Checks the error on one seed of each scenario. The report in perf-reports/ uses twenty others.
 */
class AutoTrackerAccuracyTest {
  private static final AutoTracker TRACKER = AutoTracker.ofSegmentLength(128);

  private static double error(TimeFrequencyMap map, IntToDoubleFunction truth, IntPredicate cells) {
    double[] values = map.values();
    return Math.sqrt(
        IntStream.range(0, values.length)
            .filter(cells.and(i -> !Double.isNaN(values[i])))
            .mapToDouble(i -> Math.pow(values[i] - truth.applyAsDouble(i), 2))
            .average()
            .orElseThrow());
  }

  private static double error(CoupledPair pair) {
    double[] truth = pair.truthBySegment(128);
    return error(TRACKER.track(pair.x(), pair.y()).coherence(), i -> truth[i / 63], i -> true);
  }

  @Test
  void meetsItsBoundsOnThePapersScenarios() {
    assertThat(error(Scenarios.slowTriangle(77))).isLessThan(0.035);
    assertThat(error(Scenarios.fastTriangle(77))).isLessThan(0.06);
    assertThat(error(Scenarios.rampsAndDrops(77))).isLessThan(0.065);
    assertThat(error(Scenarios.uncoupled(77))).isLessThan(0.01);
  }

  @ParameterizedTest
  @EnumSource(BandScenario.class)
  void beatsTheZTrackerOverallAndInTheBand(BandScenario scenario) {
    CoupledPair pair = scenario.simulate(77);
    TimeFrequencyMap ours = TRACKER.track(pair.x(), pair.y()).coherence();
    TimeFrequencyMap theirs = ZTracker.ofSegmentLength(128).track(pair.x(), pair.y()).coherence();
    double[] hertz = ours.frequencies();
    double[] cells = pair.truthBySegment(128, hertz).values();
    IntToDoubleFunction truth = i -> cells[i];
    IntPredicate inBand = i -> hertz[i % 63] >= pair.low() && hertz[i % 63] <= pair.high();
    assertThat(error(ours, truth, i -> true)).isLessThan(0.6 * error(theirs, truth, i -> true));
    assertThat(error(ours, truth, inBand)).isLessThan(error(theirs, truth, inBand));
  }

  @Test
  void followsADriftingAndAReversingPhase() {
    assertPhase(BandScenario.PHASE_DRIFT, t -> 48 * Math.cos(2 * Math.PI * (t + 0.5) * 0.128 / 80));
    assertPhase(
        BandScenario.PHASE_REVERSAL,
        t -> 2 * Math.PI * 125 * 0.003 + ((t + 0.5) * 0.128 % 8 < 4 ? 0 : Math.PI));
  }

  private static void assertPhase(BandScenario scenario, IntToDoubleFunction truth) {
    CoupledPair pair = scenario.simulate(78);
    double[] phase = TRACKER.track(pair.x(), pair.y()).phase().bandMean(125, 125);
    Arrays.setAll(phase, t -> Math.cos(phase[t] - truth.applyAsDouble(t)));
    assertThat(Arrays.stream(phase).average().orElseThrow()).isGreaterThan(0.93);
  }

  @Test
  void smoothsLessWhereCoherenceChanges() {
    CoupledPair pair = BandScenario.FAST_BAND.simulate(78);
    AutoTrackedCoherence result = TRACKER.track(pair.x(), pair.y());
    int inside = result.coherence().nearestFrequency(75);
    int outside = result.coherence().nearestFrequency(300);
    assertThat(result.timeSmoothing().timeMean()[inside]).isBetween(0.4, 1.5);
    assertThat(result.timeSmoothing().timeMean()[outside]).isGreaterThan(10);
    assertThat(result.frequencySmoothing().timeMean()[inside]).isCloseTo(30, within(15.0));
  }
}
