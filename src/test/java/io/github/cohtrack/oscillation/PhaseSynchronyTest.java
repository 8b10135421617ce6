package io.github.cohtrack.oscillation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.signal.AnalyticSignal;
import io.github.cohtrack.simulate.ThetaGamma;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Tones;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseSynchronyTest {
  private static final PhaseSynchrony SEVEN = PhaseSynchrony.ofRatio(7, 1);
  private static final Signal THETA = Tones.cosine(6, 0.3, 250, 5000);

  private static SynchronyComparison compare(
      PhaseSynchrony method, List<Signal> a, List<Signal> b) {
    return SynchronyComparison.of(method.measureTrials(a, a), method.measureTrials(b, b));
  }

  @Property(seed = "3", tries = 30)
  void theIndexIsItsDefinition(
      @ForAll @IntRange(min = 1, max = 12) int a,
      @ForAll @IntRange(min = 1, max = 5) int b,
      @ForAll @IntRange(min = 1, max = 150) int window) {
    AnalyticSignal x = AnalyticSignal.of(Signal.of(Noise.white(150, a), 1));
    AnalyticSignal y = AnalyticSignal.of(Signal.of(Noise.white(150, -b), 1));
    double[] slow = x.phase();
    double[] fast = y.phase();
    double[] gap = IntStream.range(0, 150).mapToDouble(n -> a * slow[n] - b * fast[n]).toArray();
    double[] expected = new double[151 - window];
    Arrays.setAll(
        expected,
        n ->
            Math.hypot(
                    Arrays.stream(gap, n, n + window).map(Math::cos).sum(),
                    Arrays.stream(gap, n, n + window).map(Math::sin).sum())
                / window);
    assertThat(SlidingWindows.synchronyIndex(x, y, a, b, window))
        .containsExactly(expected, within(1e-12));
  }

  @Test
  void theSlidingMeanForgetsASpikeAndAGapAtOnce() {
    double[] values = new double[10_000];
    Arrays.fill(values, 0.25);
    values[100] = 1e16;
    values[3000] = Double.NaN;
    double[] means = SlidingWindows.mean(values, 32);
    assertThat(IntStream.range(0, means.length).filter(n -> means[n] != 0.25))
        .hasSize(64)
        .startsWith(69)
        .endsWith(3000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lockedTonesGiveOneAndDetunedOnesTheDirichletKernel(boolean fixed) {
    PhaseSynchrony method = SEVEN.withFixedBands(fixed);
    SynchronyIndex locked = method.measure(THETA, Tones.cosine(42, 1, 250, 5000));
    assertThat(locked.index()[3500]).isCloseTo(1, within(1e-6));
    assertThat(locked.slowFrequency()[3500]).isCloseTo(6, within(1e-4));
    assertThat(locked.fastFrequency()[3500]).isCloseTo(42, within(1e-4));
    assertThat(locked.times()).hasSize(4901).startsWith(0.198);
    assertThat(method.measure(THETA, Tones.cosine(43, 1, 250, 5000)).index()[3500])
        .isCloseTo(Math.sin(0.4 * Math.PI) / (100 * Math.sin(Math.PI / 250)), within(1e-4));
  }

  @Test
  void trackingBringsOutCouplingThatIsBuriedInNoise() {
    List<Signal> present = ThetaGamma.locked(100, 0.6, 1);
    List<Signal> absent = ThetaGamma.unlocked(100, 0, 2);
    SynchronyComparison tracked = compare(SEVEN.withMirroredStart(0.5), present, absent);
    SynchronyComparison fixed = compare(SEVEN.withFixedBands(true), present, absent);
    assertThat(tracked.meanA()[700]).isGreaterThan(fixed.meanA()[700] + 0.2);
    assertThat(tracked.indexTest().t()[700]).isGreaterThan(fixed.indexTest().t()[700]);
    assertThat(tracked.array("p_value").values()[700]).isLessThan(1e-10);
    assertThat(tracked.settings()).containsEntry("rate", "250.0");
    assertThat(tracked.array("index").shape()).containsExactly(901, 200);
    assertThat(tracked.array("fast_frequency_mean_a").values()[700]).isCloseTo(42, within(2.0));
  }

  @Test
  void aboutOneTestInTwentyRejectsWhenConditionsAreAlike() {
    double rejected =
        IntStream.range(0, 30)
            .mapToObj(s -> ThetaGamma.locked(30, 0.6, s))
            .map(all -> compare(SEVEN, all.subList(0, 15), all.subList(15, 30)))
            .flatMapToDouble(comparison -> Arrays.stream(comparison.indexTest().pValue()))
            .map(p -> p < 0.05 ? 1 : 0)
            .average()
            .orElseThrow();
    assertThat(rejected).isBetween(0.02, 0.08);
  }

  @Test
  void gainOffsetAndThreadsChangeNothing() {
    Signal x = ThetaGamma.locked(1, 1, 1).get(0);
    double[] index = SEVEN.measure(x, x, Engine.standard().withThreads(1)).index();
    assertThat(SEVEN.measure(x, x, Engine.standard().withThreads(3)).index()).isEqualTo(index);
    assertThat(SEVEN.measure(Tones.scaled(x, 1e-13, 0), Tones.scaled(x, 1e6, 6e10)).index())
        .containsExactly(index, within(1e-6));
  }

  @Test
  void aGapCostsOnlyTheWindowsThatHoldIt() {
    Signal x = ThetaGamma.locked(1, 1, 1).get(0);
    x.samples()[500] = Double.NaN;
    assertThat(SEVEN.measure(x, x).warnings()).singleElement().asString().contains("100 of 901");
    SynchronyIndex fixed = SEVEN.withFixedBands(true).measure(x, x);
    for (double[] values : List.of(fixed.index(), fixed.slowFrequency(), fixed.fastFrequency())) {
      assertThat(Arrays.stream(values).filter(Double::isNaN)).hasSize(100);
    }
  }

  @Test
  void warnsOfARatioThatTheBandsCannotHave() {
    assertThat(PhaseSynchrony.ofRatio(1, 7).measure(THETA, THETA).warnings())
        .singleElement()
        .asString()
        .contains("outside the fast band");
  }

  @Test
  void refusesWhatCannotWork() {
    assertThatThrownBy(() -> PhaseSynchrony.ofRatio(0, 1)).hasMessageContaining("0:1");
    assertThatThrownBy(() -> SEVEN.withWindow(21).measure(THETA, THETA))
        .hasMessageContaining("length (20 s)");
    assertThatThrownBy(() -> SEVEN.withFastBand(30, 130).measure(THETA, THETA))
        .hasMessageContaining("Nyquist");
    assertThatThrownBy(() -> SEVEN.withSlowBand(100, 200).measure(THETA, THETA))
        .hasMessageContaining("The band 100 to 200 Hz");
    assertThatThrownBy(() -> SEVEN.measureTrials(List.of(THETA), List.of()))
        .hasMessageContaining("in pairs");
    List<Signal> two = ThetaGamma.locked(2, 1, 1);
    assertThatThrownBy(() -> compare(SEVEN, two, List.of(THETA, THETA)))
        .hasMessageContaining("Trial 3 differs");
    assertThatThrownBy(() -> compare(SEVEN, two, two.subList(0, 1)))
        .hasMessageContaining("at least 2 of each");
  }
}
