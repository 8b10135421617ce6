package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.Engine;
import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.wavelet.Morse;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.Distance;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultiwaveletTest {
  static Multiwavelet band(double low, double high) {
    return Multiwavelet.standard().withLowestFrequency(low).withHighestFrequency(high);
  }

  static CoupledPair coupled(double coherence, int length) {
    double[] target = new double[length];
    Arrays.fill(target, coherence);
    return Scenarios.following(target, 1000, length);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 128})
  void matchesTheAuthorsProgram(int step) {
    Reference input = Reference.load("pair-zero-mean.csv");
    TimeFrequencyMap map =
        band(16, 128)
            .withWhitening(Whitening.OFF)
            .withScalesPerOctave(2)
            .withStep(step)
            .estimate(Signal.of(input.column(0), 1000), Signal.of(input.column(1), 1000))
            .coherence();
    for (double[] row : Reference.load("multiwavelet.csv").rows()) {
      for (int f = 0; f < 7; f++) {
        assertThat(map.get((int) row[0] / step, f)).isCloseTo(row[f + 1], within(1e-6));
      }
    }
  }

  /** The largest difference in coherence from the paper's way, over all cells. */
  private static double distanceFromPlain(
      Signal x, Signal y, Multiwavelet estimator, Morse family, int step) {
    TimeFrequencyMap fast = estimator.withStep(step).estimate(x, y).coherence();
    double[] frequencies = Arrays.stream(fast.frequencies()).map(f -> f / x.rate()).toArray();
    int padded = 2 * Integer.highestOneBit(x.length() + 2500);
    double worst = 0;
    for (int f = 0; f < frequencies.length; f++) {
      double[][] s =
          PlainMultiwavelet.spectra(family, padded, x.samples(), y.samples(), frequencies[f]);
      for (int t = 0; t < fast.timeCount(); t++) {
        int n = step / 2 + t * step;
        double plain = (s[2][n] * s[2][n] + s[3][n] * s[3][n]) / (s[0][n] * s[1][n]);
        worst = Math.max(worst, Math.abs(fast.get(t, f) - plain));
      }
    }
    return worst;
  }

  @ParameterizedTest
  @CsvSource({
    "10,9,3,1,13000",
    "10,9,3,128,13000",
    "10,9,3,2,5000",
    "5,9,3,3,5000",
    "2,9,3,1,5000",
    "10,9,3,1,800",
    "24,9,3,1,5000",
    "3,40,2,1,5000",
    "4,5,3,1,5000",
    "10,9,3,1,4999"
  })
  void equalsThePapersWayUpToAFifthOfTheRate(
      int wavelets, double beta, double gamma, int step, int length) {
    CoupledPair pair = coupled(0.4, length);
    Multiwavelet estimator =
        band(12.5, 200)
            .withScalesPerOctave(4)
            .withWavelets(wavelets)
            .withBeta(beta)
            .withGamma(gamma);
    Morse family = Morse.ofFirstOrders(beta, gamma, wavelets);
    assertThat(distanceFromPlain(pair.x(), pair.y(), estimator, family, step)).isLessThan(1e-6);
  }

  @Property(seed = "42", tries = 20)
  void equalsThePapersWayAtAnyLengthAndStep(
      @ForAll @IntRange(min = 600, max = 5000) int length,
      @ForAll @IntRange(min = 1, max = 1100) int step) {
    CoupledPair pair = coupled(0.6, length);
    Multiwavelet estimator = band(20, 160).withScalesPerOctave(3).withWavelets(3);
    Morse family = Morse.ofFirstOrders(9, 3, 3);
    assertThat(distanceFromPlain(pair.x(), pair.y(), estimator, family, step)).isLessThan(1e-6);
  }

  @Test
  void equalsThePapersWayOnRandomWalksAndBursts() {
    CoupledPair pair = coupled(0.5, 13_000);
    double[] walk = pair.x().samples().clone();
    Arrays.parallelPrefix(walk, Double::sum);
    double[] bursts = pair.y().samples().clone();
    Arrays.setAll(bursts, n -> bursts[n] * (n / 1500 % 2 == 0 ? 1 : 30));
    Signal x = Signal.of(walk, 1000);
    Signal y = Signal.of(bursts, 1000);
    assertThat(
            distanceFromPlain(
                x,
                y,
                band(12.5, 200).withWhitening(Whitening.OFF),
                Morse.ofFirstOrders(9, 3, 10),
                1))
        .isLessThan(1e-6);
  }

  /** The tone makes its blocks sum at finer points, which are interpolated by a polynomial. */
  @Test
  void equalsThePapersWayAtLowRowsBesideALoudTone() {
    CoupledPair pair = coupled(0.5, 29_999);
    double[] loud = pair.y().samples().clone();
    for (int n = 0; n < loud.length; n++) {
      loud[n] += 3e3 * Math.exp(-Math.pow((n - 15_000) / 1000.0, 2)) * Math.cos(0.015 * n);
    }
    Multiwavelet estimator =
        band(2, 3).withScalesPerOctave(2).withWavelets(4).withWhitening(Whitening.OFF);
    Morse family = Morse.ofFirstOrders(9, 3, 4);
    for (Signal y : List.of(pair.y(), Signal.of(loud, 1000))) {
      assertThat(distanceFromPlain(pair.x(), y, estimator, family, 1)).isLessThan(1e-6);
    }
  }

  /** The signals are coupled, so the level shows that the shifts break their relation. */
  @ParameterizedTest
  @ValueSource(ints = {700, 40_000})
  void chanceOfWhiteNoiseIsTheNullLimitDespiteAGap(int length) {
    CoupledPair pair = coupled(0.8, length);
    double[] y = pair.y().samples().clone();
    y[length / 3] = Double.NaN;
    Multiwavelet estimator =
        band(100, 250).withScalesPerOctave(9).withStep(50).withWhitening(Whitening.OFF);
    MultiwaveletEstimate result = estimator.estimate(pair.x(), Signal.of(y, 1000));
    for (double level : result.chance()) {
      assertThat(level).isCloseTo(result.nullLimit(), within(length < 1000 ? 0.07 : 0.015));
    }
    Engine serial = Engine.standard().withThreads(1);
    assertThat(estimator.estimate(pair.x(), Signal.of(y, 1000), serial).chance())
        .isEqualTo(result.chance());
  }

  @Test
  void theRollOffBarelyTouchesThePapersTopRow() {
    CoupledPair pair = coupled(0.4, 13_000);
    Morse family = Morse.ofFirstOrders(9, 3, 10);
    assertThat(distanceFromPlain(pair.x(), pair.y(), band(256, 256), family, 1)).isLessThan(0.005);
  }

  @Test
  void spectraAndPhaseEqualThePapersWay() {
    CoupledPair pair = coupled(0.1, 3000);
    MultiwaveletEstimate result = band(25, 25).estimate(pair.x(), pair.y());
    double[][] plain =
        PlainMultiwavelet.spectra(
            Morse.ofFirstOrders(9, 3, 10), 4096, pair.x().samples(), pair.y().samples(), 0.025);
    double[] phase = result.phase().values();
    double[] magnitude = result.crossMagnitude().values();
    double toHertz = 25.0 / 2;
    for (int t = 0; t < 3000; t++) {
      double[] fast = {
        result.powerX().get(t, 0) * toHertz,
        result.powerY().get(t, 0) * toHertz,
        magnitude[t] * Math.cos(phase[t]) * toHertz,
        magnitude[t] * Math.sin(phase[t]) * toHertz
      };
      double[] expected = {plain[0][t], plain[1][t], plain[2][t], plain[3][t]};
      assertThat(Distance.between(fast, expected)).isLessThan(1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"5,0.53", "10,0.28"})
  void unrelatedNoiseHasItsDensityAndPassesTheLimitOneTimeInTwenty(int wavelets, double limit) {
    CoupledPair pair = Scenarios.uncoupled(3);
    MultiwaveletEstimate result =
        band(64, 256).withWavelets(wavelets).withStep(64).estimate(pair.x(), pair.y());
    assertThat(result.nullLimit()).isCloseTo(limit, within(0.005));
    double[] cells = result.coherence().values();
    double above = (double) Arrays.stream(cells).filter(c -> c > result.nullLimit()).count();
    assertThat(above / cells.length).isCloseTo(0.05, within(0.008));
    for (double density : result.powerY().timeMean()) {
      assertThat(density).isCloseTo(2.0 / 1000, withinPercentage(3));
    }
  }

  @Test
  void thePublishedLimitsFollowTheirFormulaAndCoverAHighCoherence() {
    CoupledPair pair = coupled(0.6, 100_000);
    MultiwaveletEstimate result =
        band(64, 256).withWhitening(Whitening.OFF).withStep(64).estimate(pair.x(), pair.y());
    double[] coherence = result.coherence().values();
    double[] lower = result.lower().values();
    double[] upper = result.upper().values();
    int covered = 0;
    for (int i = 0; i < coherence.length; i++) {
      covered += lower[i] <= 0.6 && 0.6 <= upper[i] ? 1 : 0;
    }
    assertThat((double) covered / coherence.length).isBetween(0.93, 0.97);
    double z = 0.5 * Math.log((1 + Math.sqrt(coherence[500])) / (1 - Math.sqrt(coherence[500])));
    assertThat(upper[500])
        .isCloseTo(Math.pow(Math.tanh(z + 1.96 / Math.sqrt(18)), 2), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"10,0.077,0.082,0.081", "5,0.121,0.121,0.118"})
  void errorsInThePapersScenariosMatchAPlainPrototype(
      int wavelets, double slow, double fast, double drops) {
    Multiwavelet estimator = band(8, 256).withWavelets(wavelets).withStep(128);
    Map.of(
            Scenarios.slowTriangle(1), slow,
            Scenarios.fastTriangle(1), fast,
            Scenarios.rampsAndDrops(1), drops)
        .forEach(
            (pair, expected) -> {
              double[] means = estimator.estimate(pair.x(), pair.y()).coherence().bandMean(8, 256);
              double[] errors = pair.truthBySegment(128);
              Arrays.setAll(errors, l -> Math.pow(errors[l] - means[l], 2));
              assertThat(Math.sqrt(Arrays.stream(errors).average().orElseThrow()))
                  .isCloseTo(expected, withinPercentage(10));
            });
  }

  @Test
  void threadsChangeNoBitAndBackEndsOnlyRounding() {
    CoupledPair pair = coupled(0.5, 30_001);
    Multiwavelet estimator = band(16, 200).withWavelets(3);
    Engine one = Engine.standard().withThreads(1);
    double[] serial = estimator.estimate(pair.x(), pair.y(), one).coherence().values();
    double[] threaded =
        estimator.estimate(pair.x(), pair.y(), one.withThreads(5)).coherence().values();
    assertThat(Arrays.equals(serial, threaded)).isTrue();
    Engine other = one.withFft(FftBackend.named("jtransforms"));
    assertThat(
            Distance.between(
                estimator.estimate(pair.x(), pair.y(), other).coherence().values(), serial))
        .isLessThan(1e-10);
  }

  @Test
  void theResultCarriesItsArraysAndSettings() {
    Signal x = Signal.of(Noise.white(4000, 1), 1000);
    Signal y = Signal.of(Noise.white(4000, 2), 1000);
    MultiwaveletEstimate result = band(8, 256).withStep(128).estimate(x, y);
    assertThat(result.arrays().stream().map(NamedArray::name))
        .contains("time", "frequency", "coherence", "phase", "lower", "upper", "null_limit");
    assertThat(result.array("coherence").shape()).containsExactly(31, 31);
    assertThat(result.array("time").values()).startsWith(0.064, 0.192);
    assertThat(result.array("edge").values()[0]).isCloseTo(4.7 / 8, within(0.01));
    assertThat(result.settings()).containsEntry("wavelets", "10").containsEntry("step", "128");
    assertThat(result.warnings()).isEmpty();
  }
}
