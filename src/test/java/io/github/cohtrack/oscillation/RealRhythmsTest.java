package io.github.cohtrack.oscillation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the oscillation methods say about rhythms in realistic noise. */
class RealRhythmsTest {
  private static final Signal THETA = RealisticScenario.THETA.simulate(1).x();

  @Test
  void aTrackerThatIsDrawnAwayNamesTheBandThatHoldsIt() {
    double[] samples = RealisticScenario.ONE_OVER_F.simulate(2).x().samples();
    Arrays.setAll(samples, n -> 2 * samples[n] + THETA.samples()[n]);
    Signal noisy = Signal.of(samples, 1000);
    OscillationTracker free = OscillationTracker.ofStart(8);
    assertThat(free.track(noisy).warnings()).singleElement().asString().contains("withBand(6, 10)");
    assertThat(free.track(THETA).warnings()).singleElement().asString().contains("withBand(6, 10)");
    TrackedOscillations held = free.withBand(6, 10).track(noisy);
    assertThat(held.warnings()).isEmpty();
    assertThat(Statistics.median(held.frequency(0))).isCloseTo(8, within(0.5));
  }

  @Test
  void aRhythmThatGlidesGetsNoWarning() {
    double[] samples = Noise.white(20_000, 1);
    Arrays.setAll(
        samples, n -> 0.2 * samples[n] + Math.cos(2 * Math.PI * (8 + 8.0 * n / 20_000) * n / 250));
    assertThat(OscillationTracker.ofStart(8).track(Signal.of(samples, 250)).warnings()).isEmpty();
  }

  /** Two rhythms at about 6 and 42 Hz, whose pace wanders together or apart. */
  private static SynchronyIndex measured(boolean locked, int seed) {
    double[] steps = Noise.white(20_000, seed);
    double[] slow = Noise.white(10_000, seed + 1000);
    double[] fast = Noise.white(10_000, seed + 2000);
    double phase = 0;
    double other = 0;
    for (int n = 0; n < slow.length; n++) {
      phase += 2 * Math.PI * 6 / 250 + 0.01 * steps[n];
      other += 2 * Math.PI * 6 / 250 + 0.01 * steps[locked ? n : 10_000 + n];
      slow[n] = 0.05 * slow[n] + Math.cos(phase);
      fast[n] = 0.05 * fast[n] + Math.cos(7 * other);
    }
    return PhaseSynchrony.ofRatio(7, 1)
        .withFixedBands(true)
        .withWindow(1)
        .measure(Signal.of(slow, 250), Signal.of(fast, 250));
  }

  @Test
  void lockedRhythmsPassAndUnrelatedOnesDoSoOneTimeInTwenty() {
    SynchronyIndex locked = measured(true, 1);
    assertThat(locked.meanPValue()).isEqualTo(0.005);
    assertThat(Statistics.mean(locked.index())).isGreaterThan(locked.chance());
    assertThat(locked.array("mean_p_value").values()).containsExactly(0.005);
    List<SynchronyIndex> unrelated =
        IntStream.range(0, 150).mapToObj(seed -> measured(false, seed)).toList();
    assertThat(Statistics.mean(unrelated.get(0).index()))
        .as("a high index, by chance alone")
        .isGreaterThan(0.5);
    assertThat(unrelated).filteredOn(index -> index.meanPValue() <= 0.05).hasSizeBetween(2, 14);
  }

  @Test
  void aRecordOfUnderTwoWindowsHasNoTest() {
    Signal brief = Signal.of(Noise.white(700, 1), 1000);
    SynchronyIndex index = PhaseSynchrony.ofRatio(7, 1).measure(brief, brief);
    assertThat(new double[] {index.chance(), index.meanPValue()}).containsOnly(Double.NaN);
  }
}
