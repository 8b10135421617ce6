package io.github.cohtrack.coherence;

import static io.github.cohtrack.coherence.MultiwaveletTest.band;
import static io.github.cohtrack.coherence.MultiwaveletTest.coupled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.testing.Distance;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultiwaveletHardInputsTest {
  private static final Multiwavelet ESTIMATOR = band(10, 160).withScalesPerOctave(3);

  private static Signal signal(int length, IntToDoubleFunction sample) {
    return Signal.of(IntStream.range(0, length).mapToDouble(sample).toArray(), 1000);
  }

  private static double[] slice(TimeFrequencyMap map, int from, int to) {
    int rows = map.frequencyCount();
    return Arrays.copyOfRange(map.values(), from * rows, to * rows);
  }

  @Test
  void aDropoutAndAHugeSpikeStayLocal() {
    CoupledPair pair = coupled(0.5, 32_000);
    double[] y = pair.y().samples().clone();
    Arrays.fill(y, 12_000, 20_000, 0);
    y[6000] = 1e8;
    TimeFrequencyMap hurt = ESTIMATOR.estimate(pair.x(), Signal.of(y, 1000)).coherence();
    TimeFrequencyMap clean = ESTIMATOR.estimate(pair.x(), pair.y()).coherence();
    assertThat(Arrays.stream(hurt.values()).noneMatch(c -> c < 0 || c > 1)).isTrue();
    assertThat(Arrays.stream(slice(hurt, 12_000, 20_000)).allMatch(Double::isNaN)).isTrue();
    assertThat(Distance.between(slice(hurt, 23_000, 29_000), slice(clean, 23_000, 29_000)))
        .isLessThan(1e-3);
  }

  @Test
  void aQuietStretchBesideALoudOneIsNotLostInInterpolation() {
    CoupledPair pair = coupled(0.5, 12_000);
    double[] raw = pair.y().samples();
    // A tone inside the top row's band, and a million times the noise, for a moment.
    Signal y =
        signal(
            12_000,
            n -> raw[n] + 1e6 * Math.exp(-Math.pow((n - 6000) / 100.0, 2)) * Math.cos(0.25 * n));
    Multiwavelet estimator = band(20, 40).withWhitening(Whitening.OFF);
    TimeFrequencyMap loud = estimator.estimate(pair.x(), y).coherence();
    TimeFrequencyMap clean = estimator.estimate(pair.x(), pair.y()).coherence();
    // Cells at the far end of a block that cuts through the tone do feel it, so take the median.
    for (int from : new int[] {4800, 6900}) {
      double[] errors = slice(loud, from, from + 300);
      double[] expected = slice(clean, from, from + 300);
      Arrays.setAll(errors, i -> Math.abs(errors[i] - expected[i]));
      Arrays.sort(errors);
      assertThat(errors[errors.length / 2]).isLessThan(1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -3})
  void aMultipleIsFullyCoherentWithFiniteLimits(double gain) {
    double[] x = Noise.white(3000, 1);
    MultiwaveletEstimate result =
        ESTIMATOR.estimate(Signal.of(x, 1000), signal(3000, n -> gain * x[n]));
    for (TimeFrequencyMap map : List.of(result.coherence(), result.lower(), result.upper())) {
      assertThat(Arrays.stream(map.values()).allMatch(c -> c > 1 - 1e-9 && c <= 1)).isTrue();
    }
    assertThat(Math.abs(result.phase().get(99, 3))).isCloseTo(gain > 0 ? 0 : Math.PI, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"NaN,missing", "Infinity,missing", "0.25,flat"})
  void aFewBadSegmentsAreNanWithOneWarning(double filling, String fault) {
    CoupledPair pair = coupled(0.5, 8000);
    double[] y = pair.y().samples().clone();
    Arrays.fill(y, 3840, 4224, filling);
    MultiwaveletEstimate result = ESTIMATOR.estimate(pair.x(), Signal.of(y, 1000));
    for (TimeFrequencyMap map :
        List.of(result.coherence(), result.phase(), result.upper(), result.powerX())) {
      assertThat(Arrays.stream(slice(map, 3840, 4224)).allMatch(Double::isNaN)).isTrue();
      assertThat(Arrays.stream(slice(map, 0, 3360)).allMatch(Double::isFinite)).isTrue();
      assertThat(Arrays.stream(slice(map, 4700, 8000)).allMatch(Double::isFinite)).isTrue();
    }
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("the second signal is " + fault + " for 384 samples in 1 stretch");
  }

  @Test
  void oneMissingSampleInADriftIsALocalGap() {
    CoupledPair pair = coupled(0.5, 6000);
    double[] raw = pair.x().samples();
    Signal drifting = signal(6000, n -> raw[n] + n);
    Signal holed = signal(6000, n -> n == 2000 ? Double.NaN : raw[n] + n);
    TimeFrequencyMap map = ESTIMATOR.estimate(holed, pair.y()).coherence();
    TimeFrequencyMap clean = ESTIMATOR.estimate(drifting, pair.y()).coherence();
    assertThat(map.get(2029, 12)).isNaN();
    assertThat(map.get(2031, 12)).isCloseTo(clean.get(2031, 12), within(0.1));
    assertThat(map.get(2460, 0)).isNaN();
    assertThat(map.get(2480, 0)).isCloseTo(clean.get(2480, 0), within(0.05));
  }

  @Test
  void theSilencesOfASpikeTrainAreNoDropouts() {
    Signal spikes = signal(6000, n -> n % 300 == 0 ? 1 : 0);
    Signal field = coupled(0, 6000).x();
    assertThat(ESTIMATOR.estimate(field, spikes).coherence().get(3150, 12)).isBetween(0.0, 1.0);
    TimeFrequencyMap map =
        ESTIMATOR.withWhitening(Whitening.OFF).estimate(field, spikes).coherence();
    assertThat(map.get(3150, 0)).isBetween(0.0, 1.0);
    assertThat(map.get(3010, 12)).isBetween(0.0, 1.0);
    assertThat(map.get(3150, 12)).as("no spike within the cone").isNaN();
  }

  @Test
  void theLeadingSignalHasAPositivePhase() {
    double[] noise = Noise.white(8000, 4);
    Signal x = signal(4000, n -> Math.cos(0.02 * Math.PI * n) + 0.01 * noise[n]);
    Signal y = signal(4000, n -> Math.cos(0.02 * Math.PI * (n - 12.5)) + 0.01 * noise[4000 + n]);
    MultiwaveletEstimate forward = ESTIMATOR.estimate(x, y);
    MultiwaveletEstimate swapped = ESTIMATOR.estimate(y, x);
    assertThat(forward.phase().get(2000, 0)).isCloseTo(Math.PI / 4, within(0.01));
    assertThat(swapped.phase().get(2000, 0)).isCloseTo(-forward.phase().get(2000, 0), within(1e-9));
    assertThat(Distance.between(swapped.coherence().values(), forward.coherence().values()))
        .isLessThan(1e-7);
  }

  @ParameterizedTest
  @CsvSource({"1e-13,1e6,0", "1e-200,1e200,0", "1,1,60000"})
  void gainsAndOffsetsChangeNothing(double gainX, double gainY, double offset) {
    CoupledPair pair = coupled(0.5, 3000);
    Signal x = signal(3000, n -> gainX * pair.x().samples()[n] + offset);
    Signal y = signal(3000, n -> gainY * pair.y().samples()[n]);
    assertThat(
            Distance.between(
                ESTIMATOR.estimate(x, y).coherence().values(),
                ESTIMATOR.estimate(pair.x(), pair.y()).coherence().values()))
        .isLessThan(1e-8);
  }

  @Test
  void anImpulseAtTheEndLeavesNothingAtTheStart() {
    Signal impulse = signal(4096, n -> n == 4095 ? 1 : 1e-6 * Math.sin(n * (double) n));
    TimeFrequencyMap power = ESTIMATOR.estimate(impulse, impulse).powerX();
    for (int row = 0; row < power.frequencyCount(); row++) {
      assertThat(power.get(0, row)).isLessThan(1e-4 * power.get(4095, row));
    }
  }

  @Test
  void oneEstimatorServesManyThreads() {
    IntFunction<double[]> run =
        i -> {
          CoupledPair pair = coupled(0.5, new int[] {1000, 1009, 1024}[i % 3]);
          return ESTIMATOR.estimate(pair.x(), pair.y()).coherence().values();
        };
    assertThat(IntStream.range(0, 12).parallel().mapToObj(run).toArray(double[][]::new))
        .isDeepEqualTo(IntStream.range(0, 12).mapToObj(run).toArray(double[][]::new));
  }

  @Test
  void anInterruptCancels() {
    CoupledPair pair = coupled(0.5, 40_000);
    Engine engine =
        Engine.standard().withThreads(1).withProgress(done -> Thread.currentThread().interrupt());
    try {
      assertThatExceptionOfType(CancellationException.class)
          .isThrownBy(() -> ESTIMATOR.estimate(pair.x(), pair.y(), engine));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void refusalsNameTheRemedy() {
    Signal x = coupled(0.5, 3000).x();
    Map<String, ThrowingCallable> refusals =
        Map.of(
            "highest usable frequency is 30",
            () -> band(8, 320).estimate(x, x),
            "lowest usable frequency is 3.097 Hz",
            () -> band(1, 100).estimate(x, x),
            "with one, coherence is always 1",
            () -> ESTIMATOR.withWavelets(1),
            "Beta is NaN",
            () -> ESTIMATOR.withBeta(Double.NaN),
            "Gamma is 0",
            () -> ESTIMATOR.withGamma(0),
            "The step is 0",
            () -> ESTIMATOR.withStep(0),
            "lengths differ",
            () -> ESTIMATOR.estimate(x, coupled(0.5, 2999).y()),
            "rates differ",
            () -> ESTIMATOR.estimate(x, Signal.of(x.samples(), 500)),
            "channel 'Cz' is flat",
            () -> ESTIMATOR.estimate(x, signal(3000, n -> 5).withName("Cz")));
    refusals.forEach(
        (remedy, call) ->
            assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(call)
                .withMessageContaining(remedy));
  }
}
