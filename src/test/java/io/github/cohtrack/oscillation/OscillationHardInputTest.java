package io.github.cohtrack.oscillation;

import static io.github.cohtrack.testing.Tones.cosine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.testing.Tones;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OscillationHardInputTest {
  private static final OscillationTracker TRACKER = OscillationTracker.ofStart(38);

  private static Signal tone(int length, long seed) {
    return Tones.noisy(cosine(40, 0, 250, length), 0.2, seed);
  }

  private static void assertNear(double[] frequency, int from, int to, double hertz) {
    assertThat(IntStream.range(from, to).filter(n -> !(Math.abs(frequency[n] - hertz) < 0.5)))
        .isEmpty();
  }

  @Test
  void recoversFromAZeroedQuarterAndASpike() {
    Signal signal = tone(8000, 1);
    Arrays.fill(signal.samples(), 3000, 5000, 0);
    signal.samples()[1000] = 1e8;
    TrackedOscillations result = TRACKER.track(signal.withName("Oz"));
    assertNear(result.frequency(0), 300, 900, 40);
    assertNear(result.frequency(0), 2300, 3000, 40);
    assertThat(Arrays.copyOfRange(result.frequency(0), 3000, 5000)).containsOnly(Double.NaN);
    assertNear(result.frequency(0), 5300, 7900, 40);
    assertThat(result.warnings()).singleElement().asString().contains("2000 of 8000", "'Oz'");
  }

  @Test
  void aShortDropoutInASignalWithAnOffsetIsAGapAndNoOscillation() {
    Signal signal = Tones.scaled(cosine(5, 0, 250, 3000), 1, 60_000);
    Arrays.fill(signal.samples(), 1500, 1535, 0);
    double[] amplitude = OscillationTracker.ofStart(5).track(signal).component(0).amplitude();
    assertThat(Arrays.stream(amplitude).filter(Double::isNaN)).hasSize(35);
    assertThat(Arrays.stream(amplitude).filter(a -> a > 1.2)).isEmpty();
  }

  @Test
  void oneMissingSampleIsALocalGapEvenBehindZeros() {
    Signal signal = tone(2000, 1);
    signal.samples()[900] = Double.NaN;
    double[] frequency = OscillationTracker.ofStart(38, 90).track(signal).frequency(0);
    assertThat(IntStream.range(0, 2000).filter(n -> Double.isNaN(frequency[n])))
        .containsExactly(900, 901);
  }

  @Test
  void theOtherChannelSteersWhileOneIsMissing() {
    Signal broken = tone(3000, 1);
    Arrays.fill(broken.samples(), 0, 1500, Double.NaN);
    TrackedOscillations result = TRACKER.trackJointly(List.of(broken, tone(3000, 2)));
    assertNear(result.frequency(0), 400, 2900, 40);
    assertThat(result.component(0, 0).amplitude()[700]).isNaN();
    assertThat(result.component(0, 0).amplitude()[2500]).isCloseTo(1, within(0.2));
  }

  @Test
  void aDeadTrialLeavesItsNeighboursAlone() {
    List<TrackedOscillations> results =
        TRACKER.trackTrials(List.of(Signal.of(new double[900], 250), tone(900, 1)));
    assertThat(results.get(0).frequency(0)).containsOnly(Double.NaN);
    assertNear(results.get(1).frequency(0), 400, 850, 40);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "0.05,1", "0,0.95", "0.05,0.95"})
  void componentsThatMeetStayBoundedAndPartAgain(double noise, double gamma) {
    double[] samples = new double[9000];
    double phase = 0;
    for (int n = 0; n < samples.length; n++) {
      double apart = Math.max(0, Math.abs(n - 4500) - 1500) / 3000.0;
      phase += 2 * Math.PI * (40 + 20 * apart) / 250;
      samples[n] = Math.cos(2 * Math.PI * 40 * n / 250) + Math.cos(phase);
    }
    Signal signal = Tones.noisy(Signal.of(samples, 250), noise, 1);
    OscillationTracker tracker = OscillationTracker.ofStart(40, 60).withGamma(gamma);
    for (TrackedOscillations result :
        List.of(tracker.track(signal), tracker.trackTrials(List.of(signal, signal)).get(1))) {
      for (int k = 0; k < 2; k++) {
        assertThat(Arrays.stream(result.component(k).amplitude()).allMatch(a -> a < 6)).isTrue();
      }
      assertThat(new double[] {result.frequency(0)[8900], result.frequency(1)[8900]})
          .satisfies(Arrays::sort)
          .containsExactly(new double[] {40, 59.3}, within(1.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-13,0", "1e6,0", "1,60000"})
  void gainAndOffsetChangeNothing(double gain, double offset) {
    Signal first = tone(1000, 1);
    Signal second = tone(1000, 2);
    assertThat(
            TRACKER.trackJointly(List.of(Tones.scaled(first, gain, offset), second)).frequency(0))
        .containsExactly(TRACKER.trackJointly(List.of(first, second)).frequency(0), within(1e-7));
  }

  @Test
  void aStartNextToNyquistNeedsNoEndlessFilter() {
    Signal tone = cosine(120, 0, 250, 3000);
    assertNear(OscillationTracker.ofStart(125 - 1e-9).track(tone).frequency(0), 1000, 2000, 120);
  }

  @Test
  void worksAtARateBelowOne() {
    double[] frequency =
        OscillationTracker.ofStart(0.07).track(cosine(0.08, 0, 0.5, 2000)).frequency(0);
    assertThat(frequency[1500]).isCloseTo(0.08, within(1e-6));
  }

  @Test
  void oneTrackerServesManyThreads() {
    List<Signal> signals = IntStream.of(1000, 1009, 1024, 1000).mapToObj(n -> tone(n, n)).toList();
    assertThat(signals.parallelStream().map(s -> TRACKER.track(s).frequency(0)).toList())
        .containsExactlyElementsOf(
            signals.stream().map(s -> TRACKER.track(s).frequency(0)).toList());
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> TRACKER.track(tone(500, 1), Engine.standard().withThreads(1)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void refusesSignalsThatCannotWork() {
    Signal good = tone(750, 1);
    assertThatThrownBy(() -> TRACKER.track(Signal.of(new double[500], 250).withName("Fz")))
        .hasMessageContaining("'Fz' is flat");
    assertThatThrownBy(() -> OscillationTracker.ofStart(0.5).track(good))
        .hasMessageContaining("lowest usable frequency is 0.666");
    assertThatThrownBy(() -> OscillationTracker.ofStart(125).track(good))
        .hasMessageContaining("below 125 Hz");
    assertThatThrownBy(() -> TRACKER.trackJointly(List.of(good, tone(751, 1))))
        .hasMessageContaining("lengths differ");
    List<List<Signal>> trials =
        List.of(List.of(good, good, good), List.of(good, good, tone(751, 1)));
    assertThatThrownBy(() -> TRACKER.trackTrialsJointly(trials))
        .hasMessageContainingAll("Trial 2.", "channel '3' has 751");
    assertThatThrownBy(() -> TRACKER.trackTrials(List.of(good, cosine(40, 0, 500, 750))))
        .hasMessageContaining("rates differ");
    assertThatThrownBy(() -> TRACKER.trackTrialsJointly(List.of(List.of(good), List.of())))
        .hasMessageContaining("same channels");
    assertThatThrownBy(() -> TRACKER.trackTrials(List.of())).hasMessageContaining("no trials");
  }

  @Test
  void refusesSettingsThatCannotWork() {
    assertThatThrownBy(OscillationTracker::ofStart).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> OscillationTracker.ofStart(5, 5)).hasMessageContaining("differ");
    assertThatThrownBy(() -> TRACKER.withBeta(1)).hasMessageContaining("Beta is 1");
    assertThatThrownBy(() -> TRACKER.withDelta(Double.NaN)).hasMessageContaining("Delta is NaN");
    assertThatThrownBy(() -> TRACKER.withGamma(0)).hasMessageContaining("Gamma is 0");
    assertThatThrownBy(() -> TRACKER.withMirroredStart(-1)).hasMessageContaining("0 for none");
    assertThatThrownBy(() -> TRACKER.withBand(4, 8)).hasMessageContaining("outside the band");
  }
}
