package io.github.cohtrack.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.significance.rows.FalseDiscovery;
import io.github.cohtrack.testing.Distance;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SeriesCoherenceTest {
  private static final List<NullModel> NULLS = List.of(NullModel.shifts(), NullModel.moments());

  @Property(seed = "5", tries = 40)
  void theShiftNullIsThatOfPlainShifts(
      @ForAll @IntRange(min = 40, max = 150) int length,
      @ForAll @IntRange(min = 2, max = 40) int shortWindow,
      @ForAll boolean wholeRecord,
      @ForAll @IntRange(min = 1, max = 2) int stride) {
    int window = wholeRecord ? length : shortWindow;
    int step = window == length ? 1 : stride;
    Plain x = Plain.noise(length, 0.5, length);
    Plain y = Plain.noise(length, 0.5, window + 1000);
    TestedSeries result =
        SeriesCoherence.ofWindow(window)
            .withGuard(4)
            .withNull(NullModel.shifts((length + stride - 1) / stride))
            .test(x.series(), y.series());
    assertThat(result.magnitude()).containsExactly(x.magnitudes(y, window), within(1e-12));

    int[] shifts = IntStream.range(0, length / step).map(k -> k * step).toArray();
    double[][] all =
        Arrays.stream(shifts)
            .mapToObj(shift -> x.magnitudes(y.shifted(shift), window))
            .toArray(double[][]::new);
    double[][] far =
        IntStream.range(0, shifts.length)
            .filter(k -> Math.min(shifts[k], length - shifts[k]) > 4)
            .mapToObj(k -> all[k])
            .toArray(double[][]::new);
    double[] pool = Arrays.stream(far).flatMapToDouble(Arrays::stream).toArray();
    assertThat(result.nullMean()).isCloseTo(mean(pool), within(1e-11));
    assertThat(result.nullSd()).isCloseTo(sd(pool), within(1e-11));
    assertThat(result.nullSdOfMean())
        .isCloseTo(sd(Arrays.stream(far).mapToDouble(row -> mean(row)).toArray()), within(1e-11));
    assertThat(result.meanPValue())
        .isEqualTo(
            Arrays.stream(all).filter(row -> mean(row) >= mean(all[0])).count()
                / (1.0 * all.length));
    assertThat(result.score()[0]).isCloseTo((all[0][0] - mean(pool)) / sd(pool), within(1e-9));
  }

  @Test
  void windowPValuesAreRanksInThePoolOfAllFarShifts() {
    Plain x = Plain.noise(500, 0.7, 1);
    Plain y = Plain.noise(500, 0.7, 2);
    double[] pool =
        IntStream.range(6, 495)
            .mapToObj(shift -> x.magnitudes(y.shifted(shift), 20))
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .toArray();
    TestedSeries result = SeriesCoherence.ofWindow(20).test(x.series(), y.series());
    double[] exact =
        Arrays.stream(result.magnitude())
            .map(value -> 1 + (Arrays.binarySearch(pool, value) + 1.0) / pool.length)
            .toArray();
    assertThat(Distance.between(result.pValue(), exact)).isLessThan(0.01);
  }

  @Test
  void unrelatedSeriesAreRejectedAtTheNominalRate() {
    for (NullModel model : NULLS) {
      SeriesCoherence test = SeriesCoherence.ofWindow(16).withNull(model);
      double windows = 0;
      double averages = 0;
      for (int seed = 0; seed < 200; seed++) {
        TestedSeries result =
            test.test(
                Plain.noise(300, 0.7, seed).series().phasors(),
                Plain.noise(300, 0.7, seed + 500).series().phasors());
        windows += mean(Arrays.stream(result.pValue()).map(p -> p < 0.05 ? 1 : 0).toArray()) / 200;
        averages += result.meanPValue() < 0.05 ? 1.0 / 200 : 0;
      }
      assertThat(windows).as(model.name()).isBetween(0.04, 0.065);
      assertThat(averages).as(model.name()).isBetween(0.015, 0.1);
    }
  }

  @Test
  void theSeamDoesNotMakeSteadyRhythmsLookCoupled() {
    int rejected = 0;
    for (int seed = 0; seed < 200; seed++) {
      TestedSeries result =
          SeriesCoherence.ofWindow(40).test(drifting(200, 0.11, seed), drifting(200, 0.11, ~seed));
      assertThat(result.inference()).isNotEqualTo(Inference.TOO_FEW_DRAWS);
      rejected += result.meanPValue() < 0.05 ? 1 : 0;
    }
    assertThat(rejected).isBetween(2, 20);
  }

  @Test
  void aRhythmTooRegularToTestIsFlaggedButKeepsItsMagnitude() {
    for (NullModel model : NULLS) {
      TestedSeries result =
          SeriesCoherence.ofWindow(20)
              .withNull(model)
              .test(drifting(300, 0.01, 1), drifting(300, 0.01, 2));
      assertThat(result.inference()).isEqualTo(Inference.TOO_REGULAR);
      assertThat(result.mean()).isBetween(0.99, 1.0);
      assertThat(result.meanPValue()).isNaN();
      assertThat(Arrays.stream(result.pValue())).hasSize(281).allMatch(p -> p.isNaN());
      assertThat(result.warnings()).singleElement().asString().contains("too regular");
      assertThat(result.array("flag").values()).containsExactly(1);
    }
  }

  @Test
  void pureTonesOfDifferentFrequenciesAreFlaggedWhateverTheRounding() {
    for (double radians : new double[] {1.3, 1.41, 1.5, 1 + 2 * Math.PI / 20}) {
      for (NullModel model : NULLS) {
        for (SeriesCoherence test :
            List.of(SeriesCoherence.ofWindow(20), SeriesCoherence.wholeRecord())) {
          assertThat(test.withNull(model).test(tone(1), tone(radians)).inference())
              .isEqualTo(Inference.TOO_REGULAR);
        }
      }
    }
  }

  private static ComplexSeries tone(double radians) {
    return ComplexSeries.ofPhases(IntStream.range(0, 300).mapToDouble(n -> radians * n).toArray());
  }

  @Test
  void tooShortAndEmptySeriesAreFlagged() {
    SeriesCoherence test = SeriesCoherence.ofWindow(4);
    Plain x = Plain.noise(12, 0, 1);
    assertThat(test.test(x.series(), Plain.noise(12, 0, 2).series()).inference())
        .isEqualTo(Inference.TOO_FEW_DRAWS);
    for (NullModel model : NULLS) {
      for (SeriesCoherence any : List.of(test, SeriesCoherence.wholeRecord())) {
        for (Plain empty : List.of(x.withGap(0, 12), x.times(0))) {
          assertThat(any.withNull(model).test(x.series(), empty.series()).inference())
              .isEqualTo(Inference.NO_DATA);
        }
      }
    }
  }

  @Test
  void aSpikeAndAGapTouchOnlyTheirOwnWindows() {
    Plain x = Plain.noise(400, 0.5, 1).withGap(100, 101);
    Plain y = Plain.noise(400, 0.5, 2);
    x.re[200] = 1e8;
    y.re[200] = 1e8;
    TestedSeries result = SeriesCoherence.ofWindow(10).test(x.series(), y.series());
    double[] expected = x.magnitudes(y, 10);
    double[] magnitude = result.magnitude();
    double[] pValue = result.pValue();
    for (int t = 0; t < expected.length; t++) {
      assertThat(Double.isNaN(pValue[t])).isEqualTo(t > 90 && t <= 100);
      assertThat(magnitude[t]).isCloseTo(expected[t], withinPercentage(1e-10));
    }
    assertThat(mean(Arrays.copyOfRange(pValue, 201, 391))).isBetween(0.35, 0.65);
  }

  @Test
  void theWholeRecordSkipsGaps() {
    Plain x = Plain.noise(800, 0.5, 1);
    Plain y = Plain.noise(800, 0.5, 2);
    SeriesCoherence test = SeriesCoherence.wholeRecord();
    TestedSeries gapped = test.test(x.withGap(400, 800).series(), y.withGap(400, 800).series());
    assertThat(gapped.mean()).isCloseTo(x.magnitudes(y, 400)[0], within(1e-12));
    assertThat(gapped.nullMean())
        .isCloseTo(
            Math.sqrt(2) * test.test(x.series(), y.series()).nullMean(), withinPercentage(20));
  }

  @Test
  void unitsAndThreadsChangeNothing() {
    Plain x = Plain.noise(2500, 0.6, 1);
    Plain y = Plain.noise(2500, 0.6, 2);
    for (NullModel model : NULLS) {
      SeriesCoherence test = SeriesCoherence.ofWindow(19).withNull(model);
      TestedSeries one = test.test(x.series(), y.series(), Engine.standard().withThreads(1));
      TestedSeries three = test.test(x.series(), y.series(), Engine.standard().withThreads(3));
      for (int i = 0; i < one.arrays().size(); i++) {
        assertThat(three.arrays().get(i).values()).isEqualTo(one.arrays().get(i).values());
      }
      TestedSeries tiny = test.test(x.times(1e-130).series(), y.times(1e6).series());
      assertThat(Distance.between(tiny.score(), one.score())).isLessThan(1e-9);
      assertThat(Distance.between(tiny.pValue(), one.pValue())).isLessThan(1e-3);
      assertThat(tiny.nullMean()).isCloseTo(1e-124 * one.nullMean(), withinPercentage(1e-9));
    }
  }

  @Test
  void falseDiscoveryRatesFollowTheStepUpRule() {
    double[] q = FalseDiscovery.qValues(new double[] {0.04, Double.NaN, 0.01, 0.9, 0.03});
    assertThat(q[1]).isNaN();
    assertThat(new double[] {q[0], q[2], q[3], q[4]})
        .containsExactly(new double[] {0.16 / 3, 0.04, 0.9, 0.16 / 3}, within(1e-15));
  }

  @Test
  void refusesWhatItCannotUse() {
    ComplexSeries ten = Plain.noise(10, 0, 1).series();
    SeriesCoherence test = SeriesCoherence.ofWindow(20);
    assertThatThrownBy(() -> test.test(ten, ten))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("has 10 values, and a window needs 20");
    assertThatThrownBy(() -> test.test(ten, Plain.noise(30, 0, 1).series()))
        .hasMessageContaining("lengths differ");
    assertThatThrownBy(() -> test.withNull(NullModel.aaft(99, 1)))
        .hasMessageContaining("real signals");
    assertThatThrownBy(() -> test.withMaxLag(5)).hasMessageContaining("20 or more");
    assertThatThrownBy(() -> SeriesCoherence.ofWindow(1)).hasMessageContaining("2 or more");
    assertThatThrownBy(() -> NullModel.fourier(5, 1)).hasMessageContaining("19 or more");
    assertThatThrownBy(() -> ComplexSeries.of(new double[2], new double[3]))
        .hasMessageContaining("equally many");
  }

  /** A phase that turns by a radian a step, with a random walk on top. */
  private static ComplexSeries drifting(int length, double jitter, long seed) {
    double[] phases = Arrays.stream(Noise.white(length, seed)).map(e -> 1 + jitter * e).toArray();
    Arrays.parallelPrefix(phases, Double::sum);
    return ComplexSeries.ofPhases(phases);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double sd(double[] values) {
    double mean = mean(values);
    return Math.sqrt(mean(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray()));
  }
}
