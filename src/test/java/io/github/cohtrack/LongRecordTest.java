package io.github.cohtrack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.LswCorrelation;
import io.github.cohtrack.internal.LongMaps;
import io.github.cohtrack.method.Analysis;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.method.Methods;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.testing.ChildJvm;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records of hours need a step. These tests hold what it keeps, and the memory that it saves. */
class LongRecordTest {
  private static final Engine ENGINE = Engine.standard();

  @ParameterizedTest
  @CsvSource({"2,AUTO", "7,ON", "500,OFF", "3001,ON", "39999,OFF"})
  void aSteppedLswHasTheValuesOfTheFullOne(int step, Whitening whitening) {
    double[] gapped = Noise.white(20_000, 1);
    gapped[16_000] = Double.NaN;
    Arrays.fill(gapped, 3000, 3100, gapped[2999]);
    Signal x = Signal.of(gapped, 100).withStart(5);
    Signal y = Signal.of(Noise.white(20_000, 2), 100).withStart(5);
    LswCoherence lsw =
        LswCoherence.standard().withHalfWindow(3, 700, 19_999, 250).withWhitening(whitening);
    LswCoherence gapless = lsw.withHalfWindow(19_999, 3);
    assertKeeps(lsw.withStep(step).estimate(x, y), lsw.estimate(x, y), step);
    Signal z = Signal.of(Noise.white(20_000, 3), 100).withStart(5);
    assertKeeps(gapless.withStep(step).estimate(z, y), gapless.estimate(z, y), step);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 101})
  void aSteppedWaveletCoherenceHasTheValuesOfTheFullOne(int step) {
    Signal x = noise(6000, 1);
    Signal y = noise(6000, 2);
    WaveletCoherence test =
        WaveletCoherence.standard().withLowestFrequency(100).withNull(NullModel.shifts(20));
    TestedCoherence full = test.test(x, y);
    TestedCoherence stepped = test.withStep(step).test(x, y);
    assertKeeps(stepped, full, step);
    assertThat(stepped.meanChance()).isEqualTo(full.meanChance());
  }

  @Test
  void aStepThatKeepsNothingIsRefused() {
    assertThatThrownBy(
            () -> LswCoherence.standard().withStep(2000).estimate(noise(1000, 1), noise(1000, 2)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Give a smaller step");
  }

  @ParameterizedTest
  @CsvSource({"3600000,72,100", "3600000,31,50", "3600000,12,10", "500000,10,1", "500001,10,2"})
  void theChosenStepFollowsFromTheSizeAlone(int samples, int rows, int step) {
    assertThat(LongMaps.stepFor(samples, rows)).isEqualTo(step);
  }

  /** Every row of these at full length would take 23 MB for each array. */
  @Test
  void workingMemoryDoesNotGrowWithTheRows() throws Exception {
    assertThat(ChildJvm.run(ManyRows.class, "-Xmx40m", "-XX:+UseSerialGC", "-Xmn4m"))
        .containsExactly("shift 72", "aaft 20", "lsw 12");
  }

  static final class ManyRows {
    private ManyRows() {}

    public static void main(String[] args) {
      Signal x = noise(140_000, 1);
      Signal y = noise(140_000, 2);
      Engine many = ENGINE.withThreads(4);
      WaveletCoherence test = WaveletCoherence.standard().withStep(500);
      TestedCoherence byShifts = test.withNull(NullModel.shifts(20)).test(x, y, many);
      System.out.println("shift " + defined(byShifts.meanPValue()));
      TestedCoherence drawn =
          test.withLowestFrequency(95)
              .withNull(NullModel.aaft(19, 1))
              .test(x, y, ENGINE.withThreads(2));
      System.out.println("aaft " + defined(drawn.meanPValue()));
      LswCorrelation lsw = LswCoherence.standard().withStep(500).estimate(x, y, many);
      System.out.println("lsw " + defined(lsw.spectrumX().timeMean()));
    }
  }

  @Test
  void aDescriptionThinsWhatCannotFitAndObeysAGivenStep() throws Exception {
    List<String> lines = ChildJvm.run(TooLong.class, "-Xmx220m", "-XX:+UseSerialGC", "-Xmn4m");
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0))
        .startsWith("2 215000 [The maps keep one sample in 2")
        .contains("Java heap");
    assertThat(lines.get(1)).isEqualTo("1000 430 []");
    assertThat(lines.get(2)).contains("needs", "Give withStep(2)");
  }

  static final class TooLong {
    private TooLong() {}

    public static void main(String[] args) {
      List<Signal> pair = List.of(noise(430_000, 1), noise(430_000, 2));
      for (Map<String, String> options :
          List.of(Map.<String, String>of(), Map.of("step", "1000"), Map.of("step", "1"))) {
        try {
          Result result = configured("lsw", options).run(pair, List.of(), ENGINE);
          int times = result.array("correlation").values().length / 12;
          System.out.println(result.settings().get("step") + " " + times + " " + result.notes());
        } catch (InvalidInputException refusal) {
          System.out.println(refusal.getMessage());
        }
      }
    }
  }

  @Test
  void anOverviewThinsVeryLongMapsAndNoOthers() {
    Analysis many = configured("wavelet", Map.of("shifts", "20", "fmin", "0.25"));
    Result thinned =
        many.overview(List.of(noise(150_000, 1), noise(150_000, 2)), List.of(), ENGINE);
    assertThat(thinned.settings()).containsEntry("step", "5");
    assertThat(thinned.notes()).singleElement().asString().contains("one sample in 5", "`step`");
    Result whole =
        configured("multiwavelet", Map.of())
            .overview(List.of(noise(2000, 1), noise(2000, 2)), List.of(), ENGINE);
    assertThat(whole.settings()).containsEntry("step", "1");
    assertThat(whole.notes()).isEmpty();
  }

  private static Analysis configured(String name, Map<String, String> options) {
    Method method = Methods.named(name);
    return method.configure(Arguments.of(method.options(), options));
  }

  private static long defined(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).count();
  }

  private static Signal noise(int length, long seed) {
    return Signal.of(Noise.white(length, seed), 1000);
  }

  /** Compares every array that has a time axis. */
  private static void assertKeeps(Result stepped, Result full, int step) {
    int samples = full.array("time").shape()[0];
    for (NamedArray array : stepped.arrays()) {
      if (array.dimensions().contains(NamedArray.TIME)) {
        double[] all = full.array(array.name()).values();
        int width = all.length / samples;
        double[] expected =
            IntStream.iterate(step / 2, t -> t < samples, t -> t + step)
                .mapToObj(t -> Arrays.stream(all, t * width, (t + 1) * width))
                .flatMapToDouble(row -> row)
                .toArray();
        double[] actual = array.values();
        assertThat(actual).hasSameSizeAs(expected);
        IntPredicate differs =
            i ->
                Double.isNaN(expected[i])
                    ? !Double.isNaN(actual[i])
                    : !(Math.abs(actual[i] - expected[i]) < 1e-9);
        assertThat(IntStream.range(0, actual.length).filter(differs).limit(3))
            .as(array.name())
            .isEmpty();
      }
    }
  }
}
