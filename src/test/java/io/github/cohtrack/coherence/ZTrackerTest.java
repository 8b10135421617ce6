package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.ZTracker.Limits;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.ztrack.BiasTables;
import io.github.cohtrack.internal.ztrack.TableLookUps;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ZTrackerTest {
  private static final ZTracker TRACKER = ZTracker.ofSegmentLength(128);

  private static CoupledPair steady(int length, double coherence) {
    double[] target = new double[length];
    Arrays.fill(target, coherence);
    return Scenarios.following(target, 1000, 7);
  }

  @Property(seed = "3", tries = 40)
  void agreesWithPlainLoops(
      @ForAll @IntRange(min = 16, max = 61) int length,
      @ForAll @IntRange(min = 1, max = 19) int segments,
      @ForAll @IntRange(min = 2, max = 5) int tapers,
      @ForAll @DoubleRange(min = 0, max = 0.99) double alpha,
      @ForAll @IntRange(min = 0, max = 63) int switches) {
    boolean[] on = new boolean[6];
    IntStream.range(0, on.length).forEach(bit -> on[bit] = (switches >> bit & 1) == 1);
    CoupledPair pair = steady(length * segments + 5, 0.6);
    double[][] z = new double[segments][];
    Arrays.setAll(
        z,
        l ->
            PlainZTracker.singleSegmentZ(
                PlainZTracker.segment(pair.x().samples(), l, length, on[0], on[1]),
                PlainZTracker.segment(pair.y().samples(), l, length, on[2], on[3]),
                tapers));
    int bins = z[0].length;
    PlainZTracker plain = new PlainZTracker(z, tapers, alpha, on[5] ? 2 : 0, on[5] ? 6 : bins);
    if (!on[4]) {
      plain.smooth();
    }
    ZTracker tracker =
        ZTracker.ofSegmentLength(length)
            .withTapers(tapers)
            .withAlpha(alpha)
            .withRectify(on[0], on[2])
            .withDetrend(on[1], on[3])
            .withCausal(on[4]);
    if (on[5]) {
      tracker = tracker.withResidualBand(3000.0 / length, 6000.0 / length);
    }
    TrackedCoherence result = tracker.track(pair.x(), pair.y());
    assertThat(result.variance()).containsExactly(plain.p, within(1e-8));
    assertThat(result.processNoise()).containsExactly(plain.q, within(1e-8));
    assertThat(result.measurementNoise()).containsExactly(plain.r, within(1e-8));
    assertThat(result.gain()).containsExactly(plain.gain, within(1e-8));
    TimeFrequencyMap lower = result.lower();
    TimeFrequencyMap paperUpper =
        tracker.withLimits(Limits.PAPER).track(pair.x(), pair.y()).upper();
    BiasTables tables = BiasTables.forTapers(tapers);
    for (int l = 0; l < segments; l++) {
      double reach = 1.96 * Math.sqrt(plain.p[l]);
      for (int f = 0; f < bins; f++) {
        double coherence = TableLookUps.coherence(tables, plain.x[l][f]);
        double unbiased = 0.5 * Math.log(2 / (1 - Math.sqrt(coherence)) - 1);
        assertThat(result.coherence().get(l, f)).isCloseTo(coherence, within(1e-8));
        assertThat(lower.get(l, f))
            .isCloseTo(TableLookUps.coherence(tables, plain.x[l][f] - reach), within(1e-8));
        assertThat(paperUpper.get(l, f))
            .isCloseTo(Math.pow(Math.tanh(unbiased + reach), 2), within(1e-6));
      }
    }
  }

  @Test
  void theBackwardPassIsUnbrokenAcrossTasks() {
    CoupledPair pair = Scenarios.fastTriangle(1);
    TrackedCoherence result = TRACKER.track(pair.x(), pair.y(), Engine.standard().withThreads(3));
    double[] flat = result.singleSegmentZ().values();
    double[][] z = new double[flat.length / 63][];
    Arrays.setAll(z, l -> Arrays.copyOfRange(flat, 63 * l, 63 * l + 63));
    PlainZTracker plain = new PlainZTracker(z, 2, 0.9, 0, 63);
    plain.smooth();
    double[] expected =
        Arrays.stream(plain.x)
            .flatMapToDouble(Arrays::stream)
            .map(mean -> TableLookUps.coherence(BiasTables.forTapers(2), mean))
            .toArray();
    assertThat(result.coherence().values()).containsExactly(expected, within(1e-10));
  }

  @Test
  void everyBackEndGivesTheSameResult() {
    CoupledPair pair = steady(20_000, 0.5);
    double[] standard = TRACKER.track(pair.x(), pair.y()).coherence().values();
    for (String name : new String[] {"vector", "jtransforms"}) {
      Engine engine = Engine.standard().withFft(FftBackend.named(name));
      assertThat(TRACKER.track(pair.x(), pair.y(), engine).coherence().values())
          .containsExactly(standard, within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMultipleOfASignalHasCoherenceOneAndFiniteLimits(Limits limits) {
    double[] x = Noise.white(4000, 1);
    Signal y = Signal.of(Arrays.stream(x).map(sample -> -3 * sample).toArray(), 1000);
    TrackedCoherence result = TRACKER.withLimits(limits).track(Signal.of(x, 1000), y);
    for (TimeFrequencyMap map :
        new TimeFrequencyMap[] {result.coherence(), result.lower(), result.upper()}) {
      assertThat(Arrays.stream(map.values())).allMatch(c -> c > 1 - 1e-9 && c <= 1);
    }
  }

  @Test
  void gapsAreNaNAreCountedOnceAndLeaveTheRestIntact() {
    CoupledPair pair = steady(128 * 300, 0.7);
    double[] y = pair.y().samples();
    Arrays.fill(y, 0, 128, Double.NaN);
    Arrays.fill(y, 128 * 126, 128 * 130, 0.1);
    y[128 * 200 + 5] = Double.POSITIVE_INFINITY;
    pair.x().samples()[128 * 299] = Double.NaN;
    TrackedCoherence result = TRACKER.track(pair.x(), pair.y());
    for (double[] trace :
        new double[][] {
          result.coherence().bandMean(0, 500),
          result.upper().bandMean(0, 500),
          result.variance(),
          result.gain()
        }) {
      assertThat(IntStream.range(0, 300).filter(l -> Double.isNaN(trace[l])))
          .containsExactly(0, 126, 127, 128, 129, 200, 299);
    }
    assertThat(result.warnings()).singleElement().asString().startsWith("7 of 300 segments");
    assertThat(result.coherence().bandMean(0, 500)[130]).isCloseTo(0.7, within(0.06));
    assertThat(result.gain()[130]).as("the state was carried over").isLessThan(0.6);
  }

  @Test
  void segmentsThatConditioningLeavesFlatAreGaps() {
    double[] x = Noise.white(128 * 4, 1);
    for (int n = 0; n < 128; n++) {
      x[128 + n] = 5 + 0.37 * n;
      x[256 + n] = n % 2;
    }
    Signal first = Signal.of(x, 1000);
    Signal second = Signal.of(Noise.white(128 * 4, 2), 1000);
    assertThat(TRACKER.withDetrend(true, false).track(first, second).variance()[1]).isNaN();
    assertThat(TRACKER.withRectify(true, false).track(first, second).variance()[2]).isNaN();
    assertThat(TRACKER.track(first, second).warnings()).isEmpty();
  }

  @Test
  void axesAreSegmentCentresAndInnerFourierFrequencies() {
    Signal x = Signal.of(Noise.white(60, 1), 0.5).withStart(100);
    Signal y = Signal.of(Noise.white(60, 2), 0.5).withStart(100);
    TimeFrequencyMap map = ZTracker.ofSegmentLength(25).track(x, y).coherence();
    assertThat(map.times()).containsExactly(125, 175);
    assertThat(map.frequencies()).hasSize(12).startsWith(0.02).endsWith(0.24);
  }

  @Test
  void refusesBadSettingsWithTheRemedy() {
    Signal x = Signal.of(Noise.white(1000, 1), 1000);
    assertThatThrownBy(() -> ZTracker.ofSegmentLength(15))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("16 or more");
    assertThatThrownBy(() -> TRACKER.withTapers(1)).hasMessageContaining("2 or more");
    assertThatThrownBy(() -> TRACKER.withTapers(127)).hasMessageContaining("at most 126");
    assertThatThrownBy(() -> TRACKER.withAlpha(Double.NaN)).hasMessageContaining("Alpha is NaN");
    assertThatThrownBy(() -> TRACKER.withAlpha(1)).hasMessageContaining("below 1");
    assertThatThrownBy(() -> TRACKER.withResidualBand(30, 13)).hasMessageContaining("lower one");
    assertThatThrownBy(() -> TRACKER.withResidualBand(600, 700).track(x, x))
        .hasMessageContaining("to 492.1875 Hz");
    assertThatThrownBy(() -> ZTracker.ofSegmentLength(1024).track(x, x))
        .hasMessageContaining("less than one segment of 1024");
  }
}
