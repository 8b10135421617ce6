package io.github.cohtrack.significance;

import static io.github.cohtrack.significance.WaveletCoherenceTest.band;
import static io.github.cohtrack.significance.WaveletCoherenceTest.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaveletCoherenceHardInputTest {
  private static final int LENGTH = 8000;
  private static final double[] A = Noise.white(LENGTH, 1);
  private static final double[] B = Noise.white(LENGTH, 2);
  private static final Signal X = signal(n -> A[n]);
  private static final Signal Y = signal(n -> B[n]);

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "fourier", "aaft"})
  void aDropoutAndASpikeStayLocal(String name) {
    Signal damaged = signal(n -> n == 1000 ? 1e8 : n >= 3000 && n < 5000 ? 0 : A[n] + B[n]);
    for (boolean phaseOnly : new boolean[] {false, true}) {
      WaveletCoherence test = band(50, 50).withStep(1).withPhaseOnly(phaseOnly);
      TestedCoherence result = test.withNull(model(name)).test(X, damaged);
      assertThat(defined(result.coherence())).allMatch(c -> c >= 0 && c <= 1);
      assertThat(defined(result.pValue())).allMatch(p -> p >= 0 && p <= 1);
      assertThat(result.magnitude().get(4000, 0)).isNaN();
      assertThat(result.magnitude().get(6500, 0))
          .isCloseTo(
              test.test(X, signal(n -> A[n] + B[n])).magnitude().get(6500, 0), withinPercentage(1));
      assertThat(result.warnings().get(0)).contains("flat for 2000 samples in 1 stretch");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "fourier", "aaft"})
  void gapsAreLocalAndLeaveTheNullAsItWas(String name) {
    WaveletCoherence test = band(60, 60).withStep(1).withNull(model(name));
    TestedCoherence result =
        test.test(X, signal(n -> n == 1000 ? Double.NaN : n >= 3000 && n < 5000 ? 0 : B[n]));
    TimeFrequencyMap score = result.score();
    assertThat(new double[] {score.get(1000, 0), score.get(4000, 0)}).containsOnly(Double.NaN);
    assertThat(DoubleStream.of(score.get(800, 0), score.get(1200, 0))).allMatch(Double::isFinite);
    assertThat(result.nullMean()[0]).isCloseTo(test.test(X, Y).nullMean()[0], withinPercentage(8));
    assertThat(result.warnings()).singleElement().asString().contains("missing for 1 sample");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "fourier", "aaft"})
  void aSharedDropoutInSignalsWithAnOffsetIsNoCoupling(String name) {
    WaveletCoherence windowed = band(20, 20).withNull(model(name));
    for (WaveletCoherence test : List.of(windowed, windowed.withWholeRecord())) {
      TestedCoherence zeroed = test.test(dropped(A, 0), dropped(B, 0));
      assertThat(zeroed.meanPValue()[0]).isGreaterThan(0.05);
      assertThat(zeroed.score().values())
          .isEqualTo(test.test(dropped(A, Double.NaN), dropped(B, Double.NaN)).score().values());
      assertThat(zeroed.warnings()).singleElement().asString().contains("600 samples");
    }
  }

  private static Signal dropped(double[] noise, double filling) {
    return signal(n -> n >= 3000 && n < 3600 ? filling : 100 + noise[n]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -3})
  void aCopyIsFullyCoherent(double factor) {
    Signal copy = signal(n -> factor * A[n]);
    TestedCoherence result = band(40, 45).test(X, copy);
    assertThat(defined(result.coherence())).isNotEmpty().allMatch(c -> c > 1 - 1e-9 && c <= 1);
    assertThat(defined(result.score())).isNotEmpty().allMatch(Double::isFinite);
    assertThat(Arrays.stream(result.meanQValue())).allMatch(q -> q < 0.01);
    assertThat(defined(band(40, 45).withPhaseOnly(true).test(X, copy).magnitude()))
        .allMatch(m -> m > 1 - 1e-9 && m <= 1);
  }

  @Test
  void theLeaderHasPositivePhaseAndUnitCosinesHaveUnitMagnitude() {
    for (double hertz : new double[] {10, 80}) {
      Signal first = signal(n -> Math.cos(2 * Math.PI * hertz * n / 1000) + 0.01 * A[n]);
      Signal later =
          signal(n -> Math.cos(2 * Math.PI * hertz * n / 1000 - Math.PI / 4) + 0.01 * B[n]);
      TestedCoherence result = band(hertz, hertz).test(first, later);
      TestedCoherence swapped = band(hertz, hertz).test(later, first);
      assertThat(result.phase().timeMean()[0]).isCloseTo(Math.PI / 4, within(0.005));
      assertThat(swapped.phase().timeMean()[0]).isCloseTo(-Math.PI / 4, within(0.005));
      assertThat(result.mean()[0]).isCloseTo(1, within(0.005));
      assertThat(swapped.mean()).containsExactly(result.mean(), within(1e-12));
      assertThat(result.inference()).containsExactly(Inference.TOO_REGULAR);
      assertThat(result.warnings().get(0)).startsWith("No test at " + (int) hertz + " Hz");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "fourier", "aaft"})
  void unitsAndOffsetsChangeNothing(String name) {
    WaveletCoherence test = band(30, 30).withNull(model(name));
    double[] expected = defined(test.test(X, Y).score()).toArray();
    TestedCoherence scaled =
        test.test(signal(n -> 1e-13 * A[n]), signal(n -> 1e6 * (B[n] + 60_000)));
    assertThat(defined(scaled.score()).toArray())
        .isNotEmpty()
        .containsExactly(expected, within(1e-6));
    WaveletCoherence phases = test.withPhaseOnly(true);
    assertThat(phases.test(signal(n -> 1e-200 * A[n]), signal(n -> 1e200 * B[n])).nullMean())
        .containsExactly(phases.test(X, Y).nullMean(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 1000, 1017.25, 0.5})
  void aTonePeaksInTheNearestRow(double rate) {
    double hertz = rate > 1 ? 40 : 0.04;
    double[] tone =
        IntStream.range(0, 1500)
            .mapToDouble(n -> Math.sin(2 * Math.PI * hertz * n / rate))
            .toArray();
    TestedCoherence result =
        band(0.83 * hertz, 1.2 * hertz)
            .withStep(10)
            .test(Signal.of(tone, rate), Signal.of(tone, rate));
    double[] mean = result.mean();
    assertThat(mean[result.magnitude().nearestFrequency(hertz)])
        .isEqualTo(Arrays.stream(mean).max().orElseThrow());
    assertThat(result.magnitude().times()[7]).isEqualTo(75 / rate);
  }

  @Test
  void anImpulseAtTheEndDoesNotReachTheStart() {
    WaveletCoherence test = band(40, 40).withStep(1);
    Signal struck = signal(n -> n == LENGTH - 1 ? 1000 : A[n]);
    assertThat(test.test(struck, Y).magnitude().get(400, 0))
        .isCloseTo(test.test(X, Y).magnitude().get(400, 0), withinPercentage(1e-4));
  }

  @Test
  void oneEstimatorServesSeveralThreads() {
    WaveletCoherence test = band(100, 110).withPeriods(4).withNull(NullModel.moments());
    List<Integer> lengths = List.of(1000, 1009, 1024, 1000, 1009, 1024);
    assertThat(lengths.parallelStream().map(length -> pValues(test, length)).toList())
        .containsExactlyElementsOf(lengths.stream().map(length -> pValues(test, length)).toList());
  }

  @Test
  void refusalsNameTheRemedy() {
    Signal brief = Signal.of(Arrays.copyOf(A, 3000), 1000);
    refused(() -> band(1, 10).test(brief, brief), "lowest usable frequency is 5.765 Hz");
    assertThat(band(5.765, 6).test(brief, brief).mean()[0]).isPositive();
    refused(() -> band(10, 600).test(X, Y), "highest usable frequency is 370.9 Hz");
    assertThat(band(370.9, 370.9).test(X, Y).inference()).containsExactly(Inference.POSSIBLE);
    refused(() -> band(20, 10).test(X, Y), "Swap");
    refused(() -> band(10, 20).test(X, brief), "lengths differ");
    refused(() -> band(10, 20).test(X, Signal.of(B, 500)), "rates differ");
    refused(() -> band(10, 20).test(X, signal(n -> 2).withName("Cz")), "'Cz' is flat");
    refused(() -> band(10, 20).withStep(20_000).test(X, Y), "smaller step");
    refused(() -> band(Double.NaN, 20), "NaN");
    refused(() -> band(10, 20).withPeriods(Double.NaN), "NaN");
    refused(() -> band(300, 370).withPeriods(1500).withNull(NullModel.moments()).test(X, Y), "G");
    refused(() -> band(10, 200).withNull(NullModel.aaft(2_000_000_000, 1)).test(X, Y), "fewer");
    Signal tiny = Signal.of(Arrays.copyOf(A, 30), 1000);
    refused(() -> WaveletCoherence.standard().test(tiny, tiny), "Pass 47 or more");
  }

  @Test
  void theDefaultBandFitsAnyUsableLength() {
    for (int length : new int[] {47, 70, 400}) {
      Signal x = Signal.of(Arrays.copyOf(A, length), 1000);
      TestedCoherence result =
          WaveletCoherence.standard().test(x, Signal.of(Arrays.copyOf(B, length), 1000));
      assertThat(Arrays.stream(result.mean())).isNotEmpty().allMatch(mean -> mean > 0);
    }
  }

  private static double[] pValues(WaveletCoherence test, int length) {
    return test.test(
            Signal.of(Arrays.copyOf(A, length), 1000), Signal.of(Arrays.copyOf(B, length), 1000))
        .meanPValue();
  }

  private static void refused(ThrowingCallable call, String part) {
    assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(part);
  }

  private static DoubleStream defined(TimeFrequencyMap map) {
    return Arrays.stream(map.values()).filter(value -> !Double.isNaN(value));
  }

  private static Signal signal(IntToDoubleFunction sample) {
    return Signal.of(IntStream.range(0, LENGTH).mapToDouble(sample).toArray(), 1000);
  }
}
