package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.chance.Shifts;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.testing.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The chance levels, against plain shifts and closed forms. */
class ChanceTest {
  private static final ZTracker TRACKER = ZTracker.ofSegmentLength(64);

  private static CoupledPair steady(double coherence, int length) {
    return MultiwaveletTest.coupled(coherence, length);
  }

  @Test
  void theZTrackersLevelIsTheUpperTailOfItsShiftedRuns() {
    int segments = 203;
    CoupledPair pair = steady(0.5, 64 * segments);
    int[] shifts = Shifts.of(segments, 6000 / segments);
    List<TimeFrequencyMap> maps = new ArrayList<>();
    for (int shift : shifts) {
      double[] moved = new double[64 * segments];
      Arrays.setAll(moved, n -> pair.y().samples()[(n + 64 * shift) % moved.length]);
      maps.add(TRACKER.track(pair.x(), Signal.of(moved, 1000)).coherence());
    }
    double[] chance = TRACKER.track(pair.x(), pair.y()).chance();
    for (int f = 0; f < chance.length; f++) {
      int bin = f;
      assertThat(chance[f])
          .isEqualTo(
              top(
                  maps.stream()
                      .flatMapToDouble(
                          map -> IntStream.range(0, segments).mapToDouble(t -> map.get(t, bin)))));
    }
    assertThat(
            PairTracker.ofTracker(TRACKER).trackBand(List.of(pair.x(), pair.y()), 50, 200).chance())
        .containsExactly(
            top(maps.stream().flatMapToDouble(map -> Arrays.stream(map.bandMean(50, 200)))));
  }

  @ParameterizedTest
  @CsvSource({"32, 3, 40, false", "100, 2, 700, true"})
  void theNullLimitIsThatOfFreshNoise(int length, int tapers, int segments, boolean rectify) {
    ZTracker tracker =
        ZTracker.ofSegmentLength(length)
            .withTapers(tapers)
            .withRectify(rectify, rectify)
            .withWhitening(Whitening.OFF);
    List<TrackedCoherence> runs =
        IntStream.range(0, 400_000 / length / segments)
            .mapToObj(
                seed ->
                    tracker.track(
                        Signal.of(Noise.white(length * segments, 2L * seed), 1000),
                        Signal.of(Noise.white(length * segments, 2L * seed + 1), 1000)))
            .toList();
    assertThat(runs.get(0).nullLimit())
        .isCloseTo(
            top(runs.stream().flatMapToDouble(run -> Arrays.stream(run.coherence().values()))),
            within(0.015));
  }

  @Test
  void aTrackerRemembersItsNullLimitOnlyForRecordsOfOneShape() {
    ZTracker used = ZTracker.ofSegmentLength(64);
    for (int length : new int[] {300, 300, 20_000}) {
      CoupledPair pair = steady(0, length);
      assertThat(used.track(pair.x(), pair.y()).nullLimit())
          .isEqualTo(ZTracker.ofSegmentLength(64).track(pair.x(), pair.y()).nullLimit());
    }
  }

  private static double top(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length - (sorted.length + 1) / 20];
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.9})
  void onWhiteNoiseTheyAreTheWhiteNoiseLimitsWhateverTheCoupling(double coherence) {
    CoupledPair pair = steady(coherence, 60_000);
    TrackedCoherence tracked = TRACKER.track(pair.x(), pair.y());
    assertThat(Statistics.mean(tracked.chance())).isCloseTo(tracked.nullLimit(), within(0.015));
    MultiwaveletEstimate estimate =
        Multiwavelet.standard().withStep(500).estimate(pair.x(), pair.y());
    assertThat(Arrays.stream(estimate.chance()).boxed())
        .allMatch(level -> Math.abs(level - estimate.nullLimit()) < 0.025);
  }

  @Test
  void threadsDoNotChangeThem() {
    CoupledPair pair = RealisticScenario.THETA.simulate(1);
    pair.x().samples()[5000] = Double.NaN;
    List<Function<Engine, double[]>> levels =
        List.of(
            engine -> TRACKER.track(pair.x(), pair.y(), engine).chance(),
            engine ->
                AutoTracker.ofSegmentLength(64)
                    .withHighestFrequency(50)
                    .track(pair.x(), pair.y(), engine)
                    .chance(),
            engine ->
                Multiwavelet.standard()
                    .withStep(500)
                    .estimate(pair.x(), pair.y(), engine)
                    .chance());
    for (Function<Engine, double[]> level : levels) {
      assertThat(level.apply(Engine.standard().withThreads(3)))
          .doesNotContain(Double.NaN)
          .isEqualTo(level.apply(Engine.standard().withThreads(1)));
    }
  }

  @Test
  void aRecordOfAFewSegmentsHasNone() {
    CoupledPair pair = steady(0, 7 * 64);
    assertThat(TRACKER.track(pair.x(), pair.y()).chance()).containsOnly(Double.NaN);
    assertThat(AutoTracker.ofSegmentLength(64).track(pair.x(), pair.y()).chance())
        .containsOnly(Double.NaN);
  }

  @Test
  void reusedArraysGiveNanAndAWarningNeverAWrongLevel() {
    CoupledPair pair = steady(0, 5000);
    TrackedCoherence early = TRACKER.track(pair.x(), pair.y());
    TrackedCoherence late = TRACKER.track(pair.x(), pair.y());
    double[] level = early.chance();
    System.arraycopy(Noise.white(5000, 9), 0, pair.y().samples(), 0, 5000);
    assertThat(early.chance()).isEqualTo(level);
    assertThat(early.warnings()).isEmpty();
    assertThat(late.array("chance").values()).containsOnly(Double.NaN);
    assertThat(late.warnings()).singleElement().asString().contains("arrays were changed");
    assertThat(late.lower().values()).isEqualTo(early.lower().values());
  }
}
