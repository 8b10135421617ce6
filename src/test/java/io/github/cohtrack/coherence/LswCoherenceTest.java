package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.simulate.LswPair;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Tones;
import io.github.cohtrack.wavelet.DiscreteWavelet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LswCoherenceTest {
  private static final LswCoherence STANDARD = LswCoherence.standard();

  private static Signal noise(int length, long seed) {
    return Signal.of(Noise.white(length, seed), 1000);
  }

  private static LswPair steady(int length, double... byLevel) {
    double[][] truth = new double[byLevel.length][length];
    for (int j = 0; j < byLevel.length; j++) {
      Arrays.fill(truth[j], byLevel[j]);
    }
    return LswPair.following(truth, 1000, 1);
  }

  @Property(seed = "5", tries = 25)
  void theMatrixTakesTheSpectraBackToThePlainPeriodogram(
      @ForAll @IntRange(min = 120, max = 5000) int length,
      @ForAll @IntRange(min = 1, max = 4) int moments,
      @ForAll @IntRange(min = 1, max = 4) int levels,
      @ForAll @IntRange(min = 1, max = 119) int half) {
    Signal x = noise(length, 1);
    Signal y = noise(length, 2);
    DiscreteWavelet wavelet = DiscreteWavelet.daubechies(moments);
    TimeFrequencyMap cross =
        STANDARD
            .withWavelet(wavelet)
            .withLevels(levels)
            .withHalfWindow(half)
            .estimate(x, y)
            .crossSpectrum();
    double[][] matrix = wavelet.innerProducts(levels);
    for (int time : new int[] {0, 3, Math.min(2048, length / 2), length - 1}) {
      double[] back = new double[levels];
      Arrays.setAll(
          back,
          j ->
              IntStream.range(0, levels)
                  .mapToDouble(l -> matrix[j][l] * cross.get(time, levels - 1 - l))
                  .sum());
      assertThat(back)
          .containsExactly(
              PlainLsw.smoothedPeriodogram(x.samples(), y.samples(), wavelet, levels, half, time),
              within(1e-11));
    }
  }

  @Test
  void eachLevelUsesItsOwnWindow() {
    Signal x = noise(999, 1);
    Signal y = noise(999, 2);
    LswCorrelation mixed = STANDARD.withHalfWindow(20, 50, 90).estimate(x, y);
    assertThat(mixed.correlation(2))
        .isEqualTo(STANDARD.withLevels(3).withHalfWindow(50).estimate(x, y).correlation(2));
    assertThat(mixed.array("half_window").values()).containsExactly(90, 50, 20);
    assertThat(mixed.settings()).containsEntry("half_window", "20,50,90");
  }

  @ParameterizedTest
  @ValueSource(strings = {"haar", "db4"})
  void whiteNoiseHasSpectraOfTwoToTheMinusLevel(String name) {
    LswCorrelation result =
        STANDARD
            .withWavelet(DiscreteWavelet.named(name))
            .withLevels(8)
            .estimate(noise(100_000, 1), noise(100_000, 2));
    for (double[] means : List.of(result.spectrumX().timeMean(), result.spectrumY().timeMean())) {
      for (int level = 1; level <= 5; level++) {
        assertThat(Math.scalb(means[8 - level], level)).isCloseTo(1, within(0.1));
      }
    }
  }

  @Test
  void followsThePapersExample() {
    double sum = 0;
    for (int seed = 0; seed < 100; seed++) {
      LswPair pair = LswPair.triangle(seed);
      double[] found = STANDARD.withHalfWindow(200).estimate(pair.x(), pair.y()).correlation(1);
      double[] truth = pair.truth(1);
      sum += IntStream.range(0, 2048).mapToDouble(n -> Math.pow(found[n] - truth[n], 2)).sum();
    }
    assertThat(Math.sqrt(sum / (100 * 2048))).isLessThan(0.08);
  }

  @Test
  void separatesLevelsOfOppositeSign() {
    LswPair pair = steady(60_000, 0.8, -0.6, 0.4, 0);
    assertThat(STANDARD.withLevels(4).estimate(pair.x(), pair.y()).correlation().timeMean())
        .containsExactly(new double[] {0, 0.4, -0.6, 0.8}, within(0.07));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1, -3})
  void aMultipleOfXGivesItsSign(double gain) {
    Signal x = noise(20_000, 1);
    LswCorrelation result = STANDARD.withLevels(4).estimate(x, Tones.scaled(x, gain, 0));
    assertThat(
            Arrays.stream(result.correlation().values())
                .allMatch(r -> Math.abs(r - Math.signum(gain)) < 1e-9))
        .isTrue();
    assertThat(result.clippedShare(4)).isZero();
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"haar", "db4"})
  void aStepStandsAtItsTimeOnEveryLevel(String name) {
    LswCoherence method =
        STANDARD.withWavelet(DiscreteWavelet.named(name)).withLevels(5).withHalfWindow(100);
    double[][] sums = new double[5][1000];
    for (int seed = 0; seed < 400; seed++) {
      Signal x = noise(1000, seed);
      double[] y = x.samples().clone();
      Arrays.setAll(y, n -> n < 500 ? -y[n] : y[n]);
      TimeFrequencyMap cross = method.estimate(x, Signal.of(y, 1000)).crossSpectrum();
      for (int cell = 0; cell < 5000; cell++) {
        sums[cell % 5][cell / 5] += cross.values()[cell];
      }
    }
    for (double[] level : sums) {
      assertThat(Arrays.stream(level, 400, 600).filter(sum -> sum < 0).count())
          .isBetween(90L, 110L);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 1000, 1017.25})
  void aTonePeaksOnTheLevelWhoseBandHoldsIt(double rate) {
    Signal tone = Tones.cosine(40, 0, rate, 4096).withStart(2);
    LswCorrelation result =
        STANDARD.withWavelet(DiscreteWavelet.daubechies(4)).withLevels(6).estimate(tone, tone);
    TimeFrequencyMap spectrum = result.spectrumX();
    double[] means = spectrum.timeMean();
    int column = spectrum.nearestFrequency(40);
    assertThat(means[column]).isEqualTo(Arrays.stream(means).max().orElseThrow());
    assertThat(40.0).isBetween(result.bandLow(6 - column), result.bandHigh(6 - column));
    assertThat(result.bandHigh(1)).isEqualTo(rate / 2);
    assertThat(spectrum.times()[7]).isEqualTo(2 + 7 / rate);
    assertThat(result.array("level").values()).containsExactly(6, 5, 4, 3, 2, 1);
  }

  @Test
  void countsUndefinedAndClippedCells() {
    LswPair pair = LswPair.triangle(3);
    LswCorrelation result = STANDARD.withHalfWindow(50).estimate(pair.x(), pair.y());
    TimeFrequencyMap x = result.spectrumX();
    TimeFrequencyMap y = result.spectrumY();
    long negative =
        IntStream.range(0, 2048).filter(n -> x.get(n, 2) <= 0 || y.get(n, 2) <= 0).count();
    long atLimit = Arrays.stream(result.correlation(5)).filter(r -> Math.abs(r) == 1).count();
    assertThat(result.undefinedShare(5)).isPositive().isEqualTo(negative / 2048.0);
    assertThat(result.clippedShare(5)).isPositive().isEqualTo(atLimit / 2048.0);
    assertThat(result.warnings()).singleElement().asString().contains("of level 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"haar", "db3"})
  void aSpikeAndAZeroedQuarterLeaveNoTraceElsewhere(String name) {
    LswPair pair = steady(16_000, 0.7, 0.7, 0.7);
    LswCoherence method =
        STANDARD.withWavelet(DiscreteWavelet.named(name)).withLevels(3).withHalfWindow(400);
    double[] broken = pair.x().samples().clone();
    broken[2000] = 1e8;
    Arrays.fill(broken, 6000, 10_000, 0);
    LswCorrelation result = method.estimate(Signal.of(broken, 1000), pair.y());
    for (int level = 1; level <= 3; level++) {
      double[] found = result.correlation(level);
      double[] clean = method.estimate(pair.x(), pair.y()).correlation(level);
      assertThat(Arrays.stream(found).noneMatch(r -> Math.abs(r) > 1)).isTrue();
      assertThat(Arrays.stream(found, 6000, 10_000).allMatch(Double::isNaN)).isTrue();
      assertThat(Arrays.copyOfRange(found, 2450, 5550))
          .isEqualTo(Arrays.copyOfRange(clean, 2450, 5550));
      assertThat(Arrays.copyOfRange(found, 10_450, 16_000))
          .isEqualTo(Arrays.copyOfRange(clean, 10_450, 16_000));
    }
    assertThat(result.warnings().get(0)).contains("4000 of 16000");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void oneMissingSampleIsALocalGap(double missing) {
    Signal x = noise(5000, 1);
    x.samples()[2500] = missing;
    double[] found =
        STANDARD.withLevels(3).withHalfWindow(300).estimate(x, noise(5000, 2)).correlation(1);
    assertThat(IntStream.range(0, 5000).filter(n -> Double.isNaN(found[n])))
        .hasSize(608)
        .startsWith(2197);
  }

  @Test
  void anImpulseInTheLastSampleLeavesTheStartAlone() {
    double[] samples = new double[4096];
    samples[4095] = 1;
    TimeFrequencyMap spectrum =
        STANDARD.estimate(Signal.of(samples, 1000), noise(4096, 1)).spectrumX();
    assertThat(Arrays.stream(spectrum.values(), 0, 2048 * 8).allMatch(s -> s == 0)).isTrue();
    assertThat(spectrum.get(4095, 7)).isPositive();
  }

  @Test
  void gainAndOffsetChangeNothing() {
    LswPair pair = steady(3000, 0.5, 0.5, 0.5);
    LswCoherence method = STANDARD.withWavelet(DiscreteWavelet.daubechies(4)).withLevels(3);
    Signal x = Tones.scaled(pair.x(), 1e-13, 0);
    assertThat(method.estimate(x, Tones.scaled(pair.y(), 1e6, 6e10)).correlation().values())
        .containsExactly(method.estimate(pair.x(), pair.y()).correlation().values(), within(1e-9));
  }

  @Test
  void threadsChangeNothingWithinACallOrAcrossCalls() {
    List<Integer> lengths = List.of(1000, 1009, 1024, 9001);
    assertThat(lengths.parallelStream().map(length -> cells(length, 3)).toList())
        .containsExactlyElementsOf(lengths.stream().map(length -> cells(length, 1)).toList());
  }

  private static double[] cells(int length, int threads) {
    Engine engine = Engine.standard().withThreads(threads);
    return STANDARD.estimate(noise(length, 1), noise(length, 2), engine).correlation().values();
  }

  @Test
  void anyLengthWorks() {
    for (int length = 2; length < 70; length++) {
      Signal x = noise(length, length);
      assertThat(STANDARD.estimate(x, x).correlation(1)).hasSize(length).containsOnly(1);
    }
  }

  @Test
  void refusesWhatCannotWork() {
    Signal x = noise(100, 1);
    assertThatThrownBy(() -> STANDARD.withLevels(7).estimate(x, x))
        .hasMessageContaining("at most 6 levels");
    assertThatThrownBy(() -> STANDARD.withHalfWindow(100).estimate(x, x))
        .hasMessageContaining("shorter one");
    assertThatThrownBy(() -> STANDARD.withLevels(3).withHalfWindow(5, 9).estimate(x, x))
        .hasMessageContaining("2 half-windows for 3 levels");
    assertThatThrownBy(() -> STANDARD.withHalfWindow(0)).hasMessageContaining("1 or more");
    assertThatThrownBy(() -> STANDARD.withLevels(0)).hasMessageContaining("from 1 to 30");
    assertThatThrownBy(() -> STANDARD.estimate(x, noise(99, 1)))
        .hasMessageContaining("lengths differ");
    assertThatThrownBy(() -> STANDARD.estimate(x, Signal.of(new double[100], 1000).withName("Cz")))
        .hasMessageContaining("'Cz' is flat");
    assertThatThrownBy(() -> STANDARD.estimate(x, x).correlation(0))
        .hasMessageContaining("no level 0");
    assertThatThrownBy(() -> steady(16, 1.5)).hasMessageContaining("from -1 to 1");
  }
}
