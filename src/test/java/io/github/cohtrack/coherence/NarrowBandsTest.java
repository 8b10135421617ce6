package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests of decimation to a highest frequency, of long delays, and of coupling that fills few bins.
 */
class NarrowBandsTest {
  private static final ZTracker TRACKER = ZTracker.ofSegmentLength(128);
  private static final AutoTracker AUTO = AutoTracker.ofSegmentLength(128);

  /**
   * Simulates 120 s with this coherence from {@code low} to {@code high} Hz, in which the second
   * signal lags.
   */
  private static CoupledPair delayed(int rate, double coherence, double low, double high, int lag) {
    CoupledPair noises = Scenarios.following(new double[120 * rate], rate, 2);
    BandPass band = BandPass.ofEdges(low, high).withTransition(0.5);
    double[] shared = band.filter(noises.x()).samples();
    double[] own = band.filter(noises.y()).samples();
    double[] y = noises.y().samples();
    for (int n = lag; n < y.length; n++) {
      y[n] += Math.sqrt(coherence) * shared[n - lag] + (Math.sqrt(1 - coherence) - 1) * own[n];
    }
    return noises;
  }

  @Test
  void theRateIsLoweredByAWholeFactorAndTheAxesFollow() {
    CoupledPair pair = delayed(1000, 0.8, 15, 30, 0);
    Signal x = pair.x().withStart(5);
    TrackedCoherence result = TRACKER.withHighestFrequency(60).track(x, pair.y().withStart(5));
    TimeFrequencyMap map = result.coherence();
    assertThat(map.frequencies()).hasSize(53).startsWith(1000.0 / 7 / 128);
    assertThat(map.times()[1]).isCloseTo(5 + 1.5 * 0.896, within(1e-12));
    assertThat(result.settings()).containsEntry("rate", "1000.0").containsEntry("fmax", "60.0");
    assertThat(result.notes()).isEmpty();
    assertThat(Statistics.mean(map.bandMean(17, 28))).isCloseTo(0.8, within(0.04));
    assertThat(Statistics.mean(map.bandMean(35, 60))).isLessThan(0.12);
    assertThat(result.nullLimit()).isCloseTo(Statistics.mean(result.chance()), within(0.03));
  }

  @Test
  void couplingAboveTheHighestFrequencyIsNotAliasedBelowIt() {
    CoupledPair pair = delayed(1000, 0.99, 80, 400, 0);
    assertThat(
            Statistics.mean(
                AUTO.withHighestFrequency(60).track(pair.x(), pair.y()).coherence().values()))
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 2000})
  void weakCouplingFromCortexToMuscleIsFound(int rate) {
    CoupledPair pair = delayed(rate, 0.2, 15, 30, rate / 40);
    TimeFrequencyMap map = AUTO.withHighestFrequency(60).track(pair.x(), pair.y()).coherence();
    assertThat(Statistics.mean(map.bandMean(15, 30))).isCloseTo(0.2, within(0.05));
  }

  @Test
  void aQuarterSegmentsDelayCostsNoCoherenceAndStaysInThePhase() {
    CoupledPair pair = delayed(1000, 0.6, 100, 300, 32);
    for (int sign : new int[] {1, -1}) {
      AutoTrackedCoherence result =
          sign > 0 ? AUTO.track(pair.x(), pair.y()) : AUTO.track(pair.y(), pair.x());
      assertThat(Statistics.mean(result.coherence().bandMean(120, 280)))
          .isCloseTo(0.6, within(0.02));
      assertThat(result.notes())
          .singleElement()
          .asString()
          .contains(sign > 0 ? "second" : "first", "0.032 s");
      // 32 samples are a quarter of a turn in the first bin, and so in the 25th.
      assertThat(result.phase().timeMean()[24]).isCloseTo(sign * Math.PI / 2, within(0.06));
    }
    AutoTrackedCoherence published = AUTO.withWhitening(Whitening.OFF).track(pair.x(), pair.y());
    assertThat(Statistics.mean(published.coherence().bandMean(120, 280))).isLessThan(0.4);
  }

  @Test
  void burstsInAnotherBandDoNotMuteTheCoupledOne() {
    CoupledPair pair = delayed(1000, 0.6, 10, 80, 0);
    double[] muscle =
        BandPass.ofEdges(200, 490).filter(Signal.of(Noise.white(120_000, 5), 1000)).samples();
    double[] x = pair.x().samples();
    Arrays.setAll(x, n -> x[n] + (n / 256 % 3 == 0 ? 20 * muscle[n] : 0));
    assertThat(Statistics.mean(AUTO.track(pair.x(), pair.y()).coherence().bandMean(20, 70)))
        .isCloseTo(0.6, within(0.08));
  }

  /** A setting that an error suggests must then work. */
  @Property(seed = "6", tries = 40)
  void aBandWithNoBinNamesOptionsThatWork(
      @ForAll @DoubleRange(min = 0.2, max = 7) double low,
      @ForAll @DoubleRange(min = 0, max = 0.5) double width) {
    CoupledPair pair = Scenarios.following(new double[60_000], 1000, 1);
    List<Signal> both = List.of(pair.x(), pair.y());
    double high = low + width;
    String message =
        catchThrowable(() -> PairTracker.ofTracker(TRACKER).trackBand(both, low, high))
            .getMessage();
    Matcher offers =
        Pattern.compile("(withHighestFrequency|ofSegmentLength)\\(([\\d.]+)\\)").matcher(message);
    int tried = 0;
    for (; offers.find(); tried++) {
      double value = Double.parseDouble(offers.group(2));
      ZTracker offered =
          offers.group(1).equals("withHighestFrequency")
              ? TRACKER.withHighestFrequency(value)
              : ZTracker.ofSegmentLength((int) value);
      assertThat(PairTracker.ofTracker(offered).trackBand(both, low, high).times())
          .hasSizeGreaterThan(3);
    }
    assertThat(tried > 0 || width < 0.07).as(message).isTrue();
  }

  @Test
  void aHighestFrequencyOutOfReachNamesOneThatIsNot() {
    CoupledPair pair = Scenarios.following(new double[10_000], 1000, 1);
    assertThatThrownBy(() -> TRACKER.withHighestFrequency(501).track(pair.x(), pair.y()))
        .hasMessageContaining("500 Hz or less");
    assertThatThrownBy(() -> AUTO.withHighestFrequency(1).track(pair.x(), pair.y()))
        .hasMessageContaining("withHighestFrequency(5.77)");
    assertThat(AUTO.withHighestFrequency(5.77).track(pair.x(), pair.y()).coherence().timeCount())
        .isEqualTo(1);
  }
}
