package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected errors come from an independent NumPy version of the method. */
class ZTrackerAccuracyTest {
  private static final List<List<CoupledPair>> SCENARIOS =
      List.of(
          trials(Scenarios::uncoupled, 1),
          trials(Scenarios::slowTriangle, 3),
          trials(Scenarios::fastTriangle, 3),
          trials(Scenarios::rampsAndDrops, 6));

  private static List<CoupledPair> trials(LongFunction<CoupledPair> scenario, int count) {
    return LongStream.range(0, count).mapToObj(scenario).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.9, false, 0.041", "2, 0.9, false, 0.105", "3, 0.9, false, 0.072",
    "1, 0.9, true, 0.067", "2, 0.9, true, 0.145", "3, 0.9, true, 0.107",
    "1, 0.1, false, 0.046", "2, 0.1, false, 0.136", "3, 0.1, false, 0.056"
  })
  void rmsErrorOfTheBandMean(int scenario, double alpha, boolean causal, double expected) {
    ZTracker tracker = ZTracker.ofSegmentLength(128).withAlpha(alpha).withCausal(causal);
    double error = 0;
    for (CoupledPair pair : SCENARIOS.get(scenario)) {
      double[] estimate = tracker.track(pair.x(), pair.y()).coherence().bandMean(7, 243);
      double[] truth = pair.truthBySegment(128);
      double squares = 0;
      for (int l = 0; l < truth.length; l++) {
        squares += Math.pow(estimate[l] - truth[l], 2);
      }
      error += Math.sqrt(squares / truth.length) / SCENARIOS.get(scenario).size();
    }
    assertThat(error).isCloseTo(expected, withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({"128, 0.9, false, 0.337", "128, 0.1, true, 0.475", "1024, 0.9, false, 0.258"})
  void limitForZeroCoherence(int length, double alpha, boolean causal, double expected) {
    CoupledPair pair = SCENARIOS.get(0).get(0);
    ZTracker tracker = ZTracker.ofSegmentLength(length).withAlpha(alpha).withCausal(causal);
    assertThat(tracker.track(pair.x(), pair.y()).nullLimit()).isCloseTo(expected, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theDefaultLimitsCoverTheTruth(int scenario) {
    CoupledPair pair = SCENARIOS.get(scenario).get(0);
    TrackedCoherence result = ZTracker.ofSegmentLength(128).track(pair.x(), pair.y());
    TimeFrequencyMap lower = result.lower();
    TimeFrequencyMap upper = result.upper();
    double[] truth = pair.truthBySegment(128);
    double covered = 0;
    for (int l = 0; l < truth.length; l++) {
      for (int f = 0; f < 63; f++) {
        covered += lower.get(l, f) <= truth[l] && truth[l] <= upper.get(l, f) ? 1 : 0;
      }
    }
    assertThat(covered / lower.values().length).isBetween(0.94, 0.995);
  }
}
