package io.github.cohtrack.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.ModulatedBand;
import io.github.cohtrack.spectrum.SpectralTracker.Taper;
import io.github.cohtrack.testing.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralTrackerTest {
  private static final SpectralTracker PAPER =
      SpectralTracker.ofSegmentLength(1000).withTaper(Taper.GAUSSIAN).withCausal(true);
  private static final List<Signal> BANDS =
      IntStream.range(0, 6).mapToObj(seed -> ModulatedBand.simulate(seed).signal()).toList();

  /** A huge fixed process noise forgets the past, which leaves the periodogram. */
  @ParameterizedTest
  @CsvSource({"1, 1e9, 21.8", "1, 0.05, 8.9", "0.9, 0, 16.7", "0, 0, 13.4"})
  void limitsAreAsWideAsPublished(double alpha, double noise, double decibels) {
    double width = 0;
    for (Signal signal : BANDS) {
      TrackedSpectrum result = PAPER.withAlpha(alpha).withProcessNoise(noise).track(signal);
      double[] upper = result.upper().bandMean(0.3, 0.3);
      double[] lower = result.lower().bandMean(0.3, 0.3);
      for (int l = 0; l < upper.length; l++) {
        width += 10 * Math.log10(upper[l] / lower[l]) / upper.length / BANDS.size();
      }
    }
    assertThat(width).isCloseTo(decibels, withinPercentage(5));
  }

  @Test
  void followsAStepAtOnceWhenAdaptiveAndSlowlyWhenFixed() {
    assertThat(medianStepsToConverge(PAPER)).isLessThanOrEqualTo(2);
    assertThat(medianStepsToConverge(PAPER.withAlpha(1).withProcessNoise(0.05))).isBetween(11, 17);
  }

  /** Counts segments after each of the two steps until the limits hold the new level. */
  private static int medianStepsToConverge(SpectralTracker tracker) {
    double[] truth = ModulatedBand.simulate(0).truth();
    List<Integer> counts = new ArrayList<>();
    for (Signal signal : BANDS) {
      TrackedSpectrum result = tracker.track(signal);
      double[] upper = result.upper().bandMean(0.3, 0.3);
      double[] lower = result.lower().bandMean(0.3, 0.3);
      for (int step : new int[] {75, 100}) {
        double level = truth[step * 1000 + 500];
        int l = step;
        while (l < step + 25 && (lower[l] > level || upper[l] < level)) {
          l++;
        }
        counts.add(l - step + 1);
      }
    }
    return counts.stream().sorted().toList().get(counts.size() / 2);
  }

  @Test
  void theSimulatedBandHasItsStatedDensity() {
    ModulatedBand band = ModulatedBand.simulate(3);
    TimeFrequencyMap power = PAPER.withTapers(5).withAlpha(0).track(band.signal()).power();
    assertThat(Arrays.stream(power.bandMean(0.29, 0.31), 55, 75).average().orElseThrow())
        .isCloseTo(band.truth()[60_000], withinPercentage(20));
    assertThat(Arrays.stream(power.bandMean(0.05, 0.15), 55, 75).average().orElseThrow())
        .isLessThan(band.truth()[60_000] / 1000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void whiteNoiseIsTrackedAtTwoOverTheRateInEveryBin(int tapers) {
    double[] samples = Arrays.stream(Noise.white(64 * 8000, 1)).map(s -> s + 60_000).toArray();
    TimeFrequencyMap power =
        SpectralTracker.ofSegmentLength(64)
            .withTapers(tapers)
            .withAlpha(1)
            .track(Signal.of(samples, 250))
            .power();
    double[] means = power.timeMean();
    for (double mean : means) {
      assertThat(mean).isCloseTo(2.0 / 250, withinPercentage(12));
    }
    assertThat(Arrays.stream(means).average().orElseThrow())
        .isCloseTo(2.0 / 250, withinPercentage(2));
  }

  @Property(seed = "2", tries = 25)
  void agreesWithPlainLoops(
      @ForAll @IntRange(min = 16, max = 70) int length,
      @ForAll @IntRange(min = 1, max = 4) int tapers,
      @ForAll @DoubleRange(min = 0, max = 1) double alpha,
      @ForAll boolean causal) {
    double[] samples = Noise.white(length * 21 + 3, length);
    Arrays.setAll(samples, n -> samples[n] * (n > length * 10 ? 30 : 1));
    TrackedSpectrum result =
        SpectralTracker.ofSegmentLength(length)
            .withTapers(tapers)
            .withAlpha(alpha)
            .withProcessNoise(0.02)
            .withCausal(causal)
            .withWhitening(Whitening.OFF)
            .track(Signal.of(samples, 10));
    TimeFrequencyMap upper = result.upper();
    for (int bin = 0; bin <= length / 2; bin++) {
      PlainSpectrum plain = new PlainSpectrum(samples, 10, length, tapers, bin);
      plain.track(alpha, 0.02, causal);
      for (int l = 0; l < 21; l++) {
        assertThat(Math.log(result.power().get(l, bin))).isCloseTo(plain.x[l], within(1e-6));
        assertThat(result.processNoise().get(l, bin)).isCloseTo(plain.q[l], within(1e-5));
        assertThat(Math.log(upper.get(l, bin)))
            .isCloseTo(plain.x[l] + 1.96 * Math.sqrt(plain.p[l]), within(1e-6));
      }
    }
  }

  @Test
  void equalTrialsGiveTheResultOfTheirRecord() {
    double[] samples = Noise.white(1100 * 12, 4);
    Arrays.fill(samples, 3300, 4400, 7);
    List<Signal> trials =
        IntStream.range(0, 12)
            .mapToObj(l -> Signal.of(Arrays.copyOfRange(samples, l * 1100, (l + 1) * 1100), 100))
            .toList();
    SpectralTracker tracker = SpectralTracker.ofSegmentLength(1100).withTapers(3);
    TrackedSpectrum record = tracker.track(Signal.of(samples, 100));
    TrackedSpectrum separate = tracker.trackTrials(trials);
    assertThat(separate.power().values()).containsExactly(record.power().values(), within(1e-10));
    assertThat(separate.power().times()).containsExactly(record.power().times(), within(1e-10));
    assertThat(separate.warnings()).isEqualTo(record.warnings()).hasSize(1);
  }

  @Test
  void paddingUnequalTrialsKeepsTheDensityAndTheirTimes() {
    List<Signal> trials =
        IntStream.range(0, 400)
            .mapToObj(l -> Signal.of(Noise.white(40 + l % 80, l), 100).withStart(5.0 * l))
            .toList();
    TimeFrequencyMap power =
        SpectralTracker.ofSegmentLength(128).withAlpha(1).trackTrials(trials).power();
    assertThat(power.bandMean(5, 45)[200]).isCloseTo(0.02, withinPercentage(5));
    assertThat(power.times()[2]).isCloseTo(10.21, within(1e-12));
  }

  @Test
  void gapsAreNaNAndTheFilterCarriesOn() {
    double[] samples = Noise.white(128 * 200, 5);
    Arrays.fill(samples, 0, 256, 0);
    Arrays.fill(samples, 128 * 90, 128 * 95, 0.1);
    samples[128 * 120 + 7] = Double.NaN;
    samples[128 * 60 + 64] = 1e8;
    TrackedSpectrum result = SpectralTracker.ofSegmentLength(128).track(Signal.of(samples, 100));
    double[] trace = result.power().bandMean(5, 45);
    assertThat(IntStream.range(0, 200).filter(l -> Double.isNaN(trace[l])))
        .containsExactly(0, 1, 90, 91, 92, 93, 94, 120);
    assertThat(result.warnings()).singleElement().asString().startsWith("8 of 200 segments");
    assertThat(trace[170]).isBetween(0.012, 0.035);
  }

  @Test
  void refusesBadSettingsAndTrials() {
    SpectralTracker tracker = SpectralTracker.ofSegmentLength(64);
    Signal fine = Signal.of(Noise.white(64, 1), 10);
    assertThatThrownBy(() -> tracker.withAlpha(Double.NaN)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> tracker.withProcessNoise(-1)).hasMessageContaining("from 0 up");
    assertThatThrownBy(() -> tracker.withTapers(0)).hasMessageContaining("1 or more");
    assertThatThrownBy(() -> tracker.trackTrials(List.of(fine, Signal.of(Noise.white(65, 1), 10))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("has 65 samples");
    assertThatThrownBy(() -> tracker.trackTrials(List.of(fine, Signal.of(Noise.white(9, 1), 10))))
        .hasMessageContaining("Trial 2 has 9 samples");
    assertThatThrownBy(() -> tracker.trackTrials(List.of(fine, Signal.of(fine.samples(), 20))))
        .hasMessageContaining("Trial 2 has a rate of 20 Hz");
    assertThatThrownBy(() -> tracker.track(Signal.of(new double[640], 10).withName("Oz")))
        .hasMessageContaining("'Oz' is flat");
  }
}
