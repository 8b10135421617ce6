package io.github.cohtrack.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.signal.Epochs;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spectrum has to add up to the variance, and to stay true far below its peak. */
class VarianceTest {
  private static final SpectralTracker TRACKER = SpectralTracker.ofSegmentLength(128);
  private static final List<SpectralTracker> VARIANTS =
      List.of(
          TRACKER,
          TRACKER.withTapers(3),
          TRACKER.withTaper(SpectralTracker.Taper.GAUSSIAN),
          TRACKER.withAlpha(1).withProcessNoise(0.05),
          TRACKER.withCausal(true));

  private static double integral(TrackedSpectrum result) {
    double[] density = result.power().timeMean();
    double sum = Arrays.stream(density).sum() - (density[0] + density[density.length - 1]) / 2;
    return sum * result.power().frequencies()[1];
  }

  private static Signal tone(double hertz) {
    double[] samples = Noise.white(60_000, 1);
    Arrays.setAll(
        samples, n -> 0.01 * samples[n] + Math.sqrt(2) * Math.cos(2 * Math.PI * hertz * n / 1000));
    return Signal.of(samples, 1000);
  }

  @Test
  void noiseAndTonesAddUpToTheirVariance() {
    Signal noise = Signal.of(Noise.white(60_000, 1), 1000);
    for (SpectralTracker tracker : VARIANTS) {
      assertThat(integral(tracker.track(noise))).isCloseTo(1, within(0.03));
      assertThat(integral(tracker.track(tone(40)))).isCloseTo(1, within(0.03));
    }
    assertThat(integral(TRACKER.withWhitening(Whitening.OFF).track(noise)))
        .isCloseTo(1.17, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(doubles = {7, 10, 12, 15.625, 20, 480})
  void soDoesAToneInTheLowestBins(double hertz) {
    assertThat(integral(TRACKER.track(tone(hertz)))).isCloseTo(1, within(0.07));
  }

  @Test
  void aTrainHasTheDensityOfItsRateAndNoGaps() {
    Signal spikes = RealisticScenario.SPIKES.simulate(1).x();
    double variance = Statistics.variance(spikes.samples(), 0, spikes.length());
    for (SpectralTracker tracker : VARIANTS) {
      TrackedSpectrum result = tracker.track(spikes);
      assertThat(integral(result)).isCloseTo(variance, withinPercentage(10));
      assertThat(Arrays.stream(result.power().values()).skip(65 * 20).boxed())
          .allMatch(power -> power > 0);
    }
    List<Signal> trials =
        Epochs.cut(spikes, IntStream.range(0, 1500).mapToDouble(t -> t * 0.128).toArray(), 0, 0.12);
    TrackedSpectrum byTrial = TRACKER.trackTrials(trials);
    assertThat(byTrial.warnings()).isEmpty();
    assertThat(integral(byTrial)).isCloseTo(variance, withinPercentage(10));
  }

  @Test
  void aStreamOfSpikesDoesToo() {
    Signal spikes = RealisticScenario.SPIKES.simulate(1).x();
    DoubleStream.Builder densities = DoubleStream.builder();
    SpectrumStream stream =
        TRACKER.stream(1000, 2, estimate -> densities.add(estimate.values()[20]));
    stream.push(spikes.samples());
    double[] settled = densities.build().skip(40).toArray();
    assertThat(settled).doesNotContain(Double.NaN);
    assertThat(Statistics.mean(settled)).isCloseTo(2 * 0.005 / 1000, withinPercentage(12));
  }

  @Test
  void aLongSilenceHasNextToNoPower() {
    Signal spikes = RealisticScenario.SPIKES.simulate(1).x();
    Arrays.fill(spikes.samples(), 80_000, 100_000, 0);
    TrackedSpectrum result = TRACKER.track(spikes);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.power().bandMean(50, 450)[700]).isBetween(0.0, 1e-6);
  }

  /** The simulator's density is its filter's gain, which is 1 in the pass band. */
  @Test
  void aSteepSpectrumIsFollowedFarBelowWhatTheTaperLeaks() {
    Signal steep = RealisticScenario.BAND_PASSED.simulate(1).x();
    double warped = Math.tan(Math.PI * 0.25);
    double lower = Math.tan(Math.PI * 0.001);
    double upper = Math.tan(Math.PI * 0.04);
    double gain =
        Math.pow(1 + Math.pow((warped - lower * upper / warped) / (upper - lower), 8), -2);
    for (SpectralTracker tracker : VARIANTS.subList(0, 3)) {
      TrackedSpectrum result = tracker.track(steep);
      double[] density = result.power().timeMean();
      assertThat(density[32] / density[3] / gain).isBetween(0.7, 1.6);
      assertThat(result.notes()).singleElement().asString().contains("measured after whitening");
      double[] leaky = tracker.withWhitening(Whitening.OFF).track(steep).power().timeMean();
      assertThat(leaky[32] / leaky[3] / gain).isGreaterThan(1000);
    }
    assertThat(TRACKER.withCausal(true).track(steep).warnings())
        .singleElement()
        .asString()
        .contains("leak");
    SpectrumStream stream = TRACKER.stream(1000, 0, estimate -> {});
    stream.push(steep.samples());
    assertThat(stream.warnings()).singleElement().asString().contains("leak");
  }

  @Test
  void aToneThatComesAndGoesKeepsItsContrast() {
    Signal signal = tone(40);
    System.arraycopy(
        Arrays.stream(Noise.white(30_000, 2)).map(v -> 0.01 * v).toArray(),
        0,
        signal.samples(),
        0,
        30_000);
    double[] power = TRACKER.withTapers(2).track(signal).power().bandMean(39, 40);
    assertThat(Statistics.median(Arrays.copyOfRange(power, 20, 150)))
        .isCloseTo(2e-4 / 1000, withinPercentage(35));
    assertThat(power[350] / power[100]).isGreaterThan(5e4);
  }
}
