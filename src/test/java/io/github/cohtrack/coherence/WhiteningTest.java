package io.github.cohtrack.coherence;

import static io.github.cohtrack.simulate.RealisticScenario.BAND_PASSED;
import static io.github.cohtrack.simulate.RealisticScenario.BROWN;
import static io.github.cohtrack.simulate.RealisticScenario.SPIKES;
import static io.github.cohtrack.simulate.RealisticScenario.THETA;
import static io.github.cohtrack.simulate.RealisticScenario.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.signal.Resampler;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.testing.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What whitening does to the estimators of coherence, and what it leaves alone. */
class WhiteningTest {
  private static final ZTracker TRACKER = ZTracker.ofSegmentLength(128);
  private static final AutoTracker AUTO = AutoTracker.ofSegmentLength(128);
  private static final Multiwavelet WAVELETS = Multiwavelet.standard().withStep(32);

  private static Signal signal(int length, IntToDoubleFunction sample) {
    return Signal.of(IntStream.range(0, length).mapToDouble(sample).toArray(), 1000);
  }

  private static double mean(TimeFrequencyMap map) {
    return Statistics.mean(map.values());
  }

  @Property(seed = "15", tries = 30)
  void flatSpectraAreLeftExactlyAsTheyAre(
      @ForAll @IntRange(min = 1500, max = 30_000) int length,
      @ForAll @IntRange(min = 16, max = 300) int segment) {
    Signal x = Signal.of(Noise.white(length, length), 1000);
    Signal y = Signal.of(Noise.white(length, -length), 1000);
    ZTracker tracker = ZTracker.ofSegmentLength(segment);
    TrackedCoherence result = tracker.track(x, y);
    assertThat(result.notes()).isEmpty();
    assertThat(result.coherence().values())
        .isEqualTo(tracker.withWhitening(Whitening.OFF).track(x, y).coherence().values());
    assertThat(WAVELETS.estimate(x, y).coherence().values())
        .isEqualTo(WAVELETS.withWhitening(Whitening.OFF).estimate(x, y).coherence().values());
    assertThat(LswCoherence.standard().estimate(x, y).notes()).isEmpty();
  }

  @Test
  void theNoteNamesJustTheChannelsThatWereWhitened() {
    Signal steep = BAND_PASSED.simulate(1).x().withName("C3");
    Signal flat = WHITE.simulate(2).y().withName("EMG");
    assertThat(TRACKER.track(steep, flat).notes())
        .singleElement()
        .asString()
        .contains("'C3'", "withWhitening(Whitening.OFF)")
        .doesNotContain("EMG");
    TrackedCoherence forced = TRACKER.withWhitening(Whitening.ON).track(steep, flat);
    assertThat(forced.notes()).singleElement().asString().contains("'C3' and channel 'EMG'");
    assertThat(forced.settings()).containsEntry("whiten", "on");
  }

  @Test
  void unrelatedRhythmsAreNotCoupledAtTheirOwnFrequency() {
    assertThat(lowestBin(TRACKER.withWhitening(Whitening.OFF), THETA)).isGreaterThan(0.6);
    assertThat(lowestBin(TRACKER, THETA)).isCloseTo(lowestBin(TRACKER, WHITE), within(0.04));
  }

  /** One record's mean scatters by 0.03, so this takes ten. */
  private static double lowestBin(ZTracker tracker, RealisticScenario scenario) {
    return IntStream.rangeClosed(1, 10)
        .mapToObj(scenario::simulate)
        .mapToDouble(pair -> tracker.track(pair.x(), pair.y()).coherence().timeMean()[0])
        .average()
        .orElseThrow();
  }

  /** A running sum lags by 90° less half a sample, and has a spectrum that falls as 1/f². */
  @Test
  void thePhaseIsThatOfTheSignalsAsGiven() {
    double[] white = Noise.white(30_000, 1);
    double[] walk = white.clone();
    Arrays.parallelPrefix(walk, Double::sum);
    Signal x = Signal.of(white, 1000);
    Signal y = Signal.of(walk, 1000);
    for (Result result : List.of(AUTO.track(x, y), WAVELETS.estimate(x, y))) {
      assertThat(result.notes().get(0)).startsWith("Whitened the second signal");
      double[] hertz = result.array("frequency").values();
      double[] phase =
          TimeFrequencyMap.of(result.array("time").values(), hertz, result.array("phase").values())
              .timeMean();
      for (int f = 3; f < hertz.length - 1; f++) {
        assertThat(phase[f]).isCloseTo(Math.PI / 2 - Math.PI * hertz[f] / 1000, within(0.04));
      }
    }
  }

  @Test
  void powersAndSpectraAreThoseOfTheSignalsAsGivenEvenIfTheArraysAreReused() {
    CoupledPair pair = BROWN.simulate(0.5, 1);
    double[] power =
        WAVELETS.withWhitening(Whitening.OFF).estimate(pair.x(), pair.y()).powerX().values();
    LswCoherence lsw = LswCoherence.standard().withLevels(5);
    double[] spectrum =
        lsw.withWhitening(Whitening.OFF).estimate(pair.x(), pair.y()).spectrumX().values();
    MultiwaveletEstimate estimate = WAVELETS.estimate(pair.x(), pair.y());
    LswCorrelation correlation = lsw.estimate(pair.x(), pair.y());
    Arrays.fill(pair.x().samples(), 0);
    assertThat(estimate.notes()).hasSameSizeAs(correlation.notes()).isNotEmpty();
    assertThat(estimate.powerX().values()).isEqualTo(power);
    assertThat(correlation.spectrumX().values()).isEqualTo(spectrum);
  }

  @Test
  void aToneIsKeptOnlyIfBothSignalsShareIt() {
    double[] noise = Noise.white(40_000, 1);
    Signal x = signal(20_000, n -> Math.cos(2 * Math.PI * 0.0391 * n) + 0.1 * noise[n]);
    Signal same = signal(20_000, n -> Math.sin(2 * Math.PI * 0.0391 * n) + 0.1 * noise[20_000 + n]);
    Signal near = signal(20_000, n -> Math.sin(2 * Math.PI * 0.0398 * n) + 0.1 * noise[20_000 + n]);
    TrackedCoherence shared = TRACKER.track(x, same);
    assertThat(shared.notes()).anyMatch(note -> note.contains("steady tone"));
    assertThat(shared.coherence().timeMean()[4]).isGreaterThan(0.6);
    assertThat(Statistics.mean(shared.coherence().bandMean(70, 500))).isLessThan(0.11);
    assertThat(TRACKER.track(x, near).coherence().timeMean()[4]).isLessThan(0.25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e4, Double.NaN})
  void theEdgesOfASharedDropoutAreNotCoupling(double filling) {
    for (RealisticScenario kind : List.of(WHITE, BAND_PASSED)) {
      CoupledPair pair = kind.simulate(4);
      for (int from = 3000; from < 57_000; from += 3333) {
        Arrays.fill(pair.x().samples(), from, from + 300, filling);
        Arrays.fill(pair.y().samples(), from, from + 300, filling);
      }
      for (TimeFrequencyMap map :
          List.of(
              TRACKER.track(pair.x(), pair.y()).coherence(),
              TRACKER.withHighestFrequency(200).track(pair.x(), pair.y()).coherence(),
              TRACKER.withCalibration(2.5).track(pair.x(), pair.y()).coherence(),
              AUTO.track(pair.x(), pair.y()).coherence())) {
        assertThat(Arrays.stream(map.bandMean(0, 500)).filter(c -> c >= 0).boxed())
            .hasSizeGreaterThan(map.timeCount() / 2)
            .allMatch(coherence -> coherence < 0.3);
      }
    }
  }

  @Test
  void briefClippingCostsNoLongSegment() {
    CoupledPair pair = BROWN.simulate(0.5, 1);
    for (int from = 500; from < 60_000; from += 1000) {
      Arrays.fill(pair.x().samples(), from, from + 40, pair.x().samples()[from]);
    }
    assertThat(ZTracker.ofSegmentLength(1024).track(pair.x(), pair.y()).warnings()).isEmpty();
  }

  @Test
  void anArtefactDoesNotSpoilTheFilter() {
    CoupledPair pair = BAND_PASSED.simulate(5);
    for (int n = 100; n < 60_000; n += 9000) {
      pair.x().samples()[n] += 1e3;
      pair.y().samples()[n + 3000] += 1e3;
    }
    assertThat(mean(TRACKER.track(pair.x(), pair.y()).coherence())).isLessThan(0.11);
  }

  @Test
  void aSegmentWithoutASpikeIsData() {
    CoupledPair pair = SPIKES.simulate(1);
    TrackedCoherence result = TRACKER.track(pair.x(), pair.y());
    assertThat(result.warnings()).isEmpty();
    assertThat(result.notes()).singleElement().asString().contains("spread over 1.024 s");
    assertThat(
            Arrays.stream(TRACKER.track(pair.x(), pair.x()).coherence().values())
                .min()
                .orElseThrow())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void rectifyingComesBeforeWhitening() {
    double[] drive = BandPass.ofEdges(15, 30).filter(WHITE.simulate(1).x()).samples();
    double[] carrier = BandPass.ofEdges(100, 300).filter(WHITE.simulate(2).x()).samples();
    Signal muscle = signal(drive.length, n -> Math.exp(4 * drive[n]) * carrier[n]);
    for (ZTracker tracker : List.of(TRACKER, TRACKER.withHighestFrequency(60))) {
      Signal cortex = Signal.of(drive, 1000);
      TrackedCoherence raw = tracker.track(cortex, muscle);
      TrackedCoherence rectified = tracker.withRectify(false, true).track(cortex, muscle);
      assertThat(Statistics.mean(raw.coherence().bandMean(18, 27))).isLessThan(0.25);
      assertThat(Statistics.mean(rectified.coherence().bandMean(18, 27))).isGreaterThan(0.4);
    }
  }

  @Test
  void everyPairGetsWhatASeparateCallGives() {
    double[] spikes = Arrays.copyOf(SPIKES.simulate(1).x().samples(), 60_000);
    double[] noise = Noise.white(120_000, 1);
    List<Signal> channels =
        List.of(
            BAND_PASSED.simulate(1).x(),
            WHITE.simulate(1).y(),
            Signal.of(spikes, 1000),
            signal(60_000, n -> 3 * Math.cos(0.3 * n) + noise[n]),
            signal(60_000, n -> 3 * Math.sin(0.3 * n) + noise[60_000 + n]));
    for (ZTracker tracker :
        List.of(TRACKER, TRACKER.withHighestFrequency(100).withRectify(true, false))) {
      List<ChannelPair> seen = new ArrayList<>();
      PairTracker.ofTracker(tracker)
          .track(
              channels,
              (pair, result) -> {
                TrackedCoherence alone =
                    tracker.track(channels.get(pair.first()), channels.get(pair.second()));
                assertThat(result.coherence().values()).isEqualTo(alone.coherence().values());
                assertThat(result.chance()).isEqualTo(alone.chance());
                seen.add(pair);
              });
      assertThat(seen).hasSize(10);
    }
  }

  @Test
  void slowRowsOfAFastRecordingAreWhitenedAtALowerRate() {
    CoupledPair pair = BAND_PASSED.simulate(6);
    Signal x = Resampler.ofRate(4000).resample(THETA.simulate(6).x());
    Signal y = Resampler.ofRate(4000).resample(THETA.simulate(6).y());
    Multiwavelet slow =
        Multiwavelet.standard().withLowestFrequency(4).withHighestFrequency(16).withStep(200);
    assertThat(mean(slow.withWhitening(Whitening.OFF).estimate(x, y).coherence()))
        .isGreaterThan(0.17);
    assertThat(mean(slow.estimate(x, y).coherence())).isCloseTo(0.1, within(0.025));
    assertThat(mean(slow.withLowestFrequency(1).estimate(pair.x(), pair.y()).coherence()))
        .isCloseTo(0.1, within(0.025));
  }

  @ParameterizedTest
  @EnumSource
  void lswIsDefinedOnEveryKindOfSignal(RealisticScenario kind) {
    CoupledPair pair = kind.simulate(1);
    double[] cells = LswCoherence.standard().estimate(pair.x(), pair.y()).correlation().values();
    assertThat(Arrays.stream(cells).filter(Double::isNaN).count()).isLessThan(cells.length / 10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 0.5, 0.8})
  void theMultiwaveletsLimitsCoverTheTruth(double truth) {
    for (RealisticScenario kind : List.of(WHITE, BROWN, THETA)) {
      CoupledPair pair = kind.simulate(truth, 7);
      MultiwaveletEstimate result = WAVELETS.estimate(pair.x(), pair.y());
      double[] lower = result.lower().values();
      double[] upper = result.upper().values();
      long covered =
          IntStream.range(0, lower.length)
              .filter(i -> lower[i] <= truth && truth <= upper[i])
              .count();
      assertThat((double) covered / lower.length).isBetween(truth == 0 ? 0.96 : 0.93, 0.985);
    }
  }
}
