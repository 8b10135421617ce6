package io.github.cohtrack.oscillation;

import static io.github.cohtrack.testing.Tones.cosine;
import static io.github.cohtrack.testing.Tones.middle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.signal.AnalyticSignal;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.simulate.Oscillations;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Tones;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OscillationTrackerTest {
  @ParameterizedTest
  @CsvSource({"1,1,false", "2,1,false", "3,1,false", "3,1,true", "1,3,false", "3,2,true"})
  void followsThePapersEquationsAloneAndInLanes(int components, int channels, boolean nearest) {
    double[] starts = Arrays.copyOf(new double[] {0.11, 0.19, 0.36}, components);
    List<Signal> input = new ArrayList<>();
    for (int m = 0; m < channels; m++) {
      double[] samples = Noise.white(300, m);
      Arrays.setAll(
          samples,
          n -> 0.3 * samples[n] + Math.sin(0.6 * n) + Math.sin(1.3 * n) + Math.sin(2.2 * n));
      input.add(Signal.of(samples, 1));
    }
    List<AnalyticSignal> analytic =
        input.stream().map(BandPass.ofEdges(0.05, 0.45)::analytic).toList();
    double[][] expected = PlainTracker.track(analytic, starts, nearest);
    OscillationTracker tracker =
        OscillationTracker.ofStart(starts)
            .withBand(0.05, 0.45)
            .withBeta(PlainTracker.BETA)
            .withDelta(PlainTracker.DELTA)
            .withGamma(PlainTracker.GAMMA)
            .withNearestZero(nearest);
    TrackedOscillations alone = tracker.trackJointly(input);
    TrackedOscillations inLane = tracker.trackTrialsJointly(List.of(input, input, input)).get(2);
    for (int k = 0; k < components; k++) {
      assertThat(alone.frequency(k)).containsExactly(expected[k], within(1e-9));
      assertThat(inLane.frequency(k)).containsExactly(expected[k], within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 1000, 1017.25})
  void givesAToneItsFrequencyAmplitudeAndPhase(double rate) {
    Signal tone = cosine(40, 0.5, rate, 6000).withStart(2);
    TrackedOscillations result = OscillationTracker.ofStart(36).track(tone);
    assertThat(result.frequency(0)[3000]).isCloseTo(40, within(1e-4));
    assertThat(result.component(0).amplitude()[3000]).isCloseTo(1, within(1e-4));
    assertThat(result.component(0).phase()[3000])
        .isCloseTo(
            Math.IEEEremainder(2 * Math.PI * 40 * 3000 / rate + 0.5, 2 * Math.PI), within(1e-4));
    assertThat(middle(result.component(0).real().samples()))
        .containsExactly(middle(tone.samples()), within(1e-4));
    assertThat(result.times()[3000]).isEqualTo(2 + 3000 / rate);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void findsBothOfThePapersTwoTones() {
    OscillationTracker tracker = OscillationTracker.ofStart(0.14, 0.16).withBeta(0.95).withGamma(1);
    for (int seed = 0; seed < 10; seed++) {
      Oscillations tones = Oscillations.twoTones(seed);
      TrackedOscillations result = tracker.track(tones.signal());
      for (int k = 0; k < 2; k++) {
        assertThat(Arrays.copyOfRange(result.frequency(k), 200, 1000))
            .containsExactly(Arrays.copyOfRange(tones.truth(k), 200, 1000), within(0.002));
      }
    }
  }

  @Test
  void followsThePapersThreeComponents() {
    Oscillations tones = Oscillations.threeComponents(1);
    TrackedOscillations result = OscillationTracker.ofStart(0.1, 0.2, 0.45).track(tones.signal());
    List<double[]> real = IntStream.range(0, 3).mapToObj(tones::truth).toList();
    double[] errors = new double[3000];
    for (int n = 0; n < 1000; n++) {
      int at = n;
      double[] found = IntStream.range(0, 3).mapToDouble(k -> result.frequency(k)[at]).toArray();
      double[] wanted = real.stream().mapToDouble(series -> series[at]).sorted().toArray();
      Arrays.sort(found);
      for (int k = 0; k < 3; k++) {
        errors[3 * n + k] = Math.abs(found[k] - wanted[k]);
      }
    }
    Arrays.sort(errors);
    assertThat(errors[1500]).isLessThan(0.008);
  }

  @Test
  void fourChannelsCutTheVarianceAboutFourTimes() {
    assertThat(squaredError(1) / squaredError(4)).isBetween(3.3, 5.0);
  }

  private static double squaredError(int channels) {
    List<List<Signal>> trials =
        IntStream.range(0, 40)
            .mapToObj(s -> Oscillations.sharedTone(channels, s).channels())
            .toList();
    return OscillationTracker.ofStart(0.1).trackTrialsJointly(trials).stream()
        .flatMapToDouble(result -> Arrays.stream(result.frequency(0), 400, 950))
        .map(frequency -> Math.pow(frequency - 0.1, 2))
        .sum();
  }

  @Test
  void theMirroredStartIsTheSameAsPrependingTheMirrorImage() {
    Signal tone = Tones.noisy(cosine(40, 0, 250, 500), 0.2, 1);
    AnalyticSignal analytic = BandPass.ofEdges(30, 80).analytic(tone);
    OscillationTracker plain = OscillationTracker.ofStart(50);
    OscillationStream stream = plain.stream(250, 1);
    for (int n = -125; n <= 0; n++) {
      stream.push(analytic.real().samples()[-n], -analytic.imaginary()[-n]);
    }
    double first = plain.withBand(30, 80).withMirroredStart(0.5).track(tone).frequency(0)[0];
    assertThat(first).isCloseTo(stream.frequency(0), within(1e-9)).isLessThan(48);
  }

  @Property(seed = "7", tries = 6)
  void trialsInLanesMatchSeparateCallsOnAnyThreadCount(
      @ForAll @IntRange(min = 2, max = 70) int count) {
    List<Signal> trials =
        IntStream.range(0, count)
            .mapToObj(t -> Tones.noisy(cosine(20 + t % 5, t, 250, 100 + 37 * t % 211), 0.3, t))
            .toList();
    OscillationTracker tracker = OscillationTracker.ofStart(22).withMirroredStart(0.6);
    List<TrackedOscillations> serial =
        tracker.trackTrials(trials, Engine.standard().withThreads(1));
    List<TrackedOscillations> shared =
        tracker.trackTrials(trials, Engine.standard().withThreads(3));
    for (int t = 0; t < count; t++) {
      assertThat(shared.get(t).frequency(0)).isEqualTo(serial.get(t).frequency(0));
      assertThat(serial.get(t).frequency(0))
          .containsExactly(tracker.track(trials.get(t)).frequency(0), within(1e-8));
    }
  }

  @Test
  void keepsItsStateAcrossRoundsOfALongRecordAndReportsProgress() {
    List<Double> progress = new ArrayList<>();
    TrackedOscillations result =
        OscillationTracker.ofStart(30)
            .track(cosine(40, 0, 250, 70_000), Engine.standard().withProgress(progress::add));
    assertThat(Arrays.stream(result.frequency(0), 2000, 69_000).map(f -> Math.abs(f - 40)).max())
        .hasValueCloseTo(0.0, within(1e-4));
    assertThat(progress).isSorted().endsWith(1.0);
  }

  @Test
  void arraysHaveAColumnForEachComponent() {
    List<Signal> channels = Oscillations.sharedTone(2, 1).channels();
    TrackedOscillations result = OscillationTracker.ofStart(0.1, 0.3).trackJointly(channels);
    assertThat(result.array("tracked_frequency").shape()).containsExactly(1000, 2);
    assertThat(result.array("tracked_frequency").values()[15]).isEqualTo(result.frequency(1)[7]);
    assertThat(result.array("phase").values()[14]).isEqualTo(result.component(0).phase()[7]);
    assertThat(result.array("amplitude_2").values()[15])
        .isEqualTo(result.component(1, 1).amplitude()[7]);
    assertThat(result.settings())
        .containsEntry("rate", "1.0")
        .containsEntry("start", "0.1,0.3")
        .containsEntry("beta", "0.975");
  }
}
