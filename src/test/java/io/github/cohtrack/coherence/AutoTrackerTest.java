package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.Distance;
import io.github.cohtrack.testing.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoTrackerTest {
  private static final int SEGMENT = 64;
  private static final AutoTracker TRACKER = AutoTracker.ofSegmentLength(SEGMENT);

  private static CoupledPair steady(double coherence, int length) {
    double[] truth = new double[length];
    Arrays.fill(truth, coherence);
    return Scenarios.following(truth, 1000, length);
  }

  private static Signal changed(Signal signal, DoubleUnaryOperator change) {
    return Signal.of(Arrays.stream(signal.samples()).map(change).toArray(), signal.rate());
  }

  private static Signal tone(double hertz, double delay, double noise, double rate, long seed) {
    double[] samples = Noise.white(6400, seed);
    Arrays.setAll(
        samples, n -> Math.cos(2 * Math.PI * hertz * (n / rate - delay)) + noise * samples[n]);
    return Signal.of(samples, rate);
  }

  private static double[] rows(TimeFrequencyMap map, int from, int to) {
    return Arrays.copyOfRange(map.values(), from * map.frequencyCount(), to * map.frequencyCount());
  }

  private static void assertAllNear(double[] values, double expected, double tolerance) {
    assertThat(Arrays.stream(values).map(v -> Math.abs(v - expected)).max().orElseThrow())
        .isLessThan(tolerance);
  }

  @Property(seed = "9", tries = 30)
  void everyMapIsInRangeOrNaNExactlyAtTheGaps(
      @ForAll @IntRange(min = 16, max = 50) int length,
      @ForAll @IntRange(min = 1, max = 30) int count,
      @ForAll int missing) {
    CoupledPair pair = steady(0.6, length * count + 3);
    IntStream.range(0, count)
        .filter(t -> (missing >> t & 1) == 1)
        .forEach(t -> pair.x().samples()[t * length + 2] = Double.NaN);
    AutoTrackedCoherence result = AutoTracker.ofSegmentLength(length).track(pair.x(), pair.y());
    double bin = 1000.0 / length;
    assertRange(result.coherence(), missing, 0, 1);
    assertRange(result.phase(), missing, -Math.PI, Math.PI);
    assertRange(result.imaginary(), missing, -1 - 1e-12, 1 + 1e-12);
    assertRange(result.timeSmoothing(), missing, 1 / bin, 600 / bin);
    assertRange(result.frequencySmoothing(), missing, bin * (1 - 1e-9), 500);
  }

  private static void assertRange(TimeFrequencyMap map, int missing, double low, double high) {
    for (int t = 0; t < map.timeCount(); t++) {
      boolean gap = (missing >> t & 1) == 1;
      assertThat(Arrays.stream(rows(map, t, t + 1)))
          .allMatch(v -> gap ? Double.isNaN(v) : v >= low && v <= high);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -3})
  void aCopyHasCoherenceOne(double factor) {
    Signal x = steady(0, 3000).x();
    AutoTrackedCoherence result = TRACKER.track(x, changed(x, v -> factor * v));
    assertAllNear(result.coherence().values(), 1, 1e-9);
    assertAllNear(result.imaginary().values(), 0, 1e-9);
    double[] angles = Arrays.stream(result.phase().values()).map(Math::abs).toArray();
    assertAllNear(angles, factor > 0 ? 0 : Math.PI, 1e-9);
  }

  @Test
  void scaleAndOffsetChangeNothing() {
    CoupledPair pair = steady(0.5, 4000);
    double[] plain = TRACKER.track(pair.x(), pair.y()).coherence().values();
    for (double[] scales : new double[][] {{1e-13, 1e6}, {1e-120, 1e-120}, {1e120, 1e120}}) {
      Signal x = changed(pair.x(), v -> v * scales[0]);
      Signal y = changed(pair.y(), v -> (v + 60_000) * scales[1]);
      assertThat(Distance.between(TRACKER.track(x, y).coherence().values(), plain))
          .isLessThan(1e-7);
    }
  }

  @Test
  void phaseIsPositiveWhenTheFirstLeads() {
    AutoTracker tracker = AutoTracker.ofSegmentLength(200);
    Signal x = tone(10, 0, 0.1, 1000, 1);
    Signal y = tone(10, 0.0125, 0.1, 1000, 2);
    AutoTrackedCoherence forth = tracker.track(x, y);
    AutoTrackedCoherence back = tracker.track(y, x);
    assertAllNear(forth.phase().bandMean(10, 10), Math.PI / 4, 0.08);
    assertAllNear(forth.imaginary().bandMean(10, 10), Math.sqrt(0.5), 0.05);
    assertAllNear(back.phase().bandMean(10, 10), -Math.PI / 4, 0.08);
    assertThat(Distance.between(forth.coherence().values(), back.coherence().values()))
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 1000, 1017.25, 0.5})
  void aToneLiesInItsRowOnExactAxes(double rate) {
    double hertz = rate > 100 ? 40 : 0.1;
    Signal x = tone(hertz, 0, 2, rate, 1).withStart(5);
    TimeFrequencyMap map =
        AutoTracker.ofSegmentLength(100)
            .track(x, tone(hertz, 0, 2, rate, 2).withStart(5))
            .coherence();
    double[] means = map.timeMean();
    assertThat(means[map.nearestFrequency(hertz)])
        .isEqualTo(Arrays.stream(means).max().orElseThrow());
    assertThat(map.frequencies()).hasSize(49).startsWith(rate / 100);
    assertThat(map.times()[1]).isEqualTo(5 + 150 / rate);
  }

  @Test
  void recoversFromAFlatQuarterAMissingSampleAndASpike() {
    CoupledPair pair = steady(0.5, 400 * SEGMENT);
    Arrays.fill(pair.x().samples(), 150 * SEGMENT, 250 * SEGMENT, 0);
    pair.y().samples()[300 * SEGMENT + 9] = Double.NaN;
    pair.y().samples()[50 * SEGMENT + 30] = 1e8;
    AutoTrackedCoherence result = TRACKER.track(pair.x(), pair.y());
    assertThat(result.warnings()).singleElement().asString().contains("101 of 400");
    assertThat(Arrays.stream(rows(result.coherence(), 150, 250)).allMatch(Double::isNaN)).isTrue();
    assertAllNear(rows(result.coherence(), 0, 150), 0.5, 0.1);
    assertAllNear(rows(result.coherence(), 250, 300), 0.5, 0.1);
    assertAllNear(rows(result.coherence(), 301, 400), 0.5, 0.1);
  }

  @Test
  void aVastGapActsAsAnEndAndALoneSegmentIsNotCoupling() {
    CoupledPair pair = steady(0, 5200 * 16);
    Arrays.fill(pair.x().samples(), 100 * 16, 900 * 16, Double.NaN);
    Arrays.fill(pair.x().samples(), 901 * 16, 5100 * 16, Double.NaN);
    AutoTracker tracker = AutoTracker.ofSegmentLength(16);
    TimeFrequencyMap map = tracker.track(pair.x(), pair.y()).coherence();
    assertAllNear(rows(map, 900, 901), 0, 0.4);
    Signal lastOfX = Signal.of(Arrays.copyOfRange(pair.x().samples(), 5100 * 16, 5200 * 16), 1000);
    Signal lastOfY = Signal.of(Arrays.copyOfRange(pair.y().samples(), 5100 * 16, 5200 * 16), 1000);
    TimeFrequencyMap alone = tracker.track(lastOfX, lastOfY).coherence();
    assertThat(Distance.between(rows(map, 5104, 5200), rows(alone, 4, 100))).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 20})
  void aFewSegmentsOfNoiseAreNotTakenForCoupling(int count) {
    CoupledPair pair = steady(0, count * SEGMENT);
    double[] coherence = TRACKER.track(pair.x(), pair.y()).coherence().values();
    assertThat(Arrays.stream(coherence).average().orElseThrow()).isLessThan(0.02 + 0.15 / count);
  }

  @Test
  void anImpulseAtTheEndLeavesTheStartAlone() {
    CoupledPair pair = steady(0, 200 * SEGMENT);
    double[] before = rows(TRACKER.track(pair.x(), pair.y()).coherence(), 0, 150);
    pair.x().samples()[200 * SEGMENT - 1] = 1e6;
    pair.y().samples()[200 * SEGMENT - 1] = 1e6;
    double[] after = rows(TRACKER.track(pair.x(), pair.y()).coherence(), 0, 150);
    // The height of a small peak that arises by chance depends on every segment, so single cells
    // may change.
    assertThat(
            IntStream.range(0, after.length)
                .mapToDouble(i -> Math.abs(after[i] - before[i]))
                .average()
                .orElseThrow())
        .isLessThan(0.003);
  }

  @Test
  void tilesJoinWithoutSeamsAndThreadsChangeNothing() {
    CoupledPair pair = steady(0.5, 3701 * 16);
    AutoTracker tracker = AutoTracker.ofSegmentLength(16);
    List<Double> progress = new ArrayList<>();
    AutoTrackedCoherence serial =
        tracker.track(
            pair.x(), pair.y(), Engine.standard().withThreads(1).withProgress(progress::add));
    assertThat(progress).isSorted().hasSizeGreaterThan(2).endsWith(1.0);
    assertAllNear(serial.coherence().values(), 0.5, 0.12);
    assertAllNear(serial.phase().values(), 0, 0.2);
    double[] seconds = serial.timeSmoothing().bandMean(0, 500);
    for (int t = 1; t < seconds.length; t++) {
      assertThat(seconds[t] / seconds[t - 1]).isCloseTo(1, within(0.2));
    }
    AutoTrackedCoherence shared =
        tracker.track(pair.x(), pair.y(), Engine.standard().withThreads(3));
    for (NamedArray array : shared.arrays()) {
      assertThat(array.values()).isEqualTo(serial.array(array.name()).values());
    }
  }

  @Test
  void oneTrackerServesSeveralThreads() {
    List<CoupledPair> pairs =
        IntStream.of(1000, 1009, 1024, 1000).mapToObj(length -> steady(0.5, length)).toList();
    List<double[]> together =
        pairs.parallelStream().map(p -> TRACKER.track(p.x(), p.y()).coherence().values()).toList();
    for (int i = 0; i < pairs.size(); i++) {
      CoupledPair pair = pairs.get(i);
      assertThat(together.get(i)).isEqualTo(TRACKER.track(pair.x(), pair.y()).coherence().values());
    }
  }

  @Test
  void anInterruptCancelsInsideATile() {
    CoupledPair pair = steady(0.5, 1000);
    Engine engine = Engine.standard().withProgress(done -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> TRACKER.track(pair.x(), pair.y(), engine))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void refusesWhatItCannotTrack() {
    Signal x = steady(0, 200).x();
    assertRefused(() -> AutoTracker.ofSegmentLength(15), "16 or more");
    assertRefused(() -> AutoTracker.ofSegmentLength(256).track(x, x), "less than one segment");
    assertRefused(() -> TRACKER.track(x, steady(0, 201).y()), "lengths differ");
    assertRefused(() -> TRACKER.track(x, Signal.of(x.samples(), 500)), "rates differ");
    assertRefused(() -> TRACKER.track(x, changed(x, v -> 2).withName("C4")), "'C4' is flat");
  }

  private static void assertRefused(Runnable call, String part) {
    assertThatThrownBy(call::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(part);
  }
}
