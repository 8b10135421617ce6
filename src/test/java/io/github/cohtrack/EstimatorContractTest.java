package io.github.cohtrack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.testing.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every estimator promises, whatever it computes. */
class EstimatorContractTest {
  private static final int LENGTH = 4096;
  private static final double RATE = 1000;
  private static final Engine SERIAL = Engine.standard().withThreads(1);

  /** Noise with a rhythm in it, so that oscillation trackers have something to hold. */
  private static double[] first(int length) {
    double[] noise = Noise.white(length, 1);
    Arrays.setAll(noise, n -> noise[n] + Math.cos(2 * Math.PI * 80 * n / RATE));
    return noise;
  }

  private static double[] second(int length) {
    double[] shared = first(length);
    double[] noise = Noise.white(length, 2);
    Arrays.setAll(noise, n -> shared[n] + 0.5 * noise[n]);
    return noise;
  }

  private static double[] mapped(double[] samples, DoubleUnaryOperator change) {
    return Arrays.stream(samples).map(change).toArray();
  }

  private static Result run(Estimator estimator, double[] x, double[] y, Engine engine) {
    return estimator.run(Signal.of(x, RATE).withName("C3"), Signal.of(y, RATE), engine);
  }

  private static double[] main(Estimator estimator, double[] x, double[] y) {
    return estimator.mainArray(run(estimator, x, y, SERIAL)).values();
  }

  /** The largest difference; infinite if just one side is NaN, or if no cell is defined. */
  private static double distance(double[] a, double[] b) {
    assertThat(a).hasSameSizeAs(b);
    return IntStream.range(0, a.length)
        .filter(i -> !Double.isNaN(a[i]) || !Double.isNaN(b[i]))
        .mapToDouble(
            i -> Double.isNaN(a[i] - b[i]) ? Double.POSITIVE_INFINITY : Math.abs(a[i] - b[i]))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @EnumSource
  void resultsDescribeThemselvesAndLeaveTheInputAlone(Estimator estimator) {
    double[] x = first(LENGTH);
    double[] y = second(LENGTH);
    List<Double> progress = new ArrayList<>();
    Result result =
        estimator.run(
            Signal.of(x, RATE).withStart(50),
            Signal.of(y, RATE).withStart(50),
            Engine.standard().withProgress(progress::add));
    assertThat(x).isEqualTo(first(LENGTH));
    assertThat(y).isEqualTo(second(LENGTH));
    assertThat(progress).isSorted().allMatch(done -> done >= 0).endsWith(1.0);
    assertThat(result.method()).matches("[a-z]+");
    assertThat(result.settings()).isNotEmpty();
    List<NamedArray> arrays = result.arrays();
    assertThat(arrays)
        .extracting(NamedArray::name)
        .doesNotHaveDuplicates()
        .allMatch(n -> n.matches("[a-z0-9_]+"));
    Map<String, Integer> lengths = new HashMap<>();
    for (NamedArray array : arrays) {
      for (int d = 0; d < array.shape().length; d++) {
        lengths.putIfAbsent(array.dimensions().get(d), array.shape()[d]);
        assertThat(array.shape()[d])
            .as(array.name())
            .isEqualTo(lengths.get(array.dimensions().get(d)));
      }
      assertThat(Arrays.stream(array.values()).noneMatch(Double::isInfinite))
          .as(array.name())
          .isTrue();
      if (array.name().equals("time") || array.name().equals("frequency")) {
        assertThat(array.values()).isSorted().doesNotHaveDuplicates();
      }
    }
    assertThat(Arrays.stream(result.array("time").values())).allMatch(t -> t >= 50 && t < 54.1);
  }

  @ParameterizedTest
  @EnumSource
  void theEngineDoesNotChangeTheAnswer(Estimator estimator) {
    double[] x = first(5 * LENGTH);
    double[] y = second(5 * LENGTH);
    double[] serial = main(estimator, x, y);
    assertThat(estimator.mainArray(run(estimator, x, y, SERIAL.withThreads(5))).values())
        .isEqualTo(serial);
    Engine other = SERIAL.withFft(FftBackend.named("jtransforms"));
    assertThat(distance(estimator.mainArray(run(estimator, x, y, other)).values(), serial))
        .isLessThan(1e-7);
  }

  @ParameterizedTest
  @EnumSource
  void oneEstimatorServesSeveralThreads(Estimator estimator) {
    int[] lengths = {1000, 1009, 1024, 1000};
    ExecutorService threads = Executors.newFixedThreadPool(lengths.length);
    try {
      List<CompletableFuture<double[]>> answers =
          Arrays.stream(lengths)
              .mapToObj(
                  n ->
                      CompletableFuture.supplyAsync(
                          () -> main(estimator, first(n), second(n)), threads))
              .toList();
      for (int i = 0; i < lengths.length; i++) {
        assertThat(answers.get(i).join())
            .isEqualTo(main(estimator, first(lengths[i]), second(lengths[i])));
      }
    } finally {
      threads.shutdown();
    }
  }

  @ParameterizedTest
  @EnumSource
  void unitsAndOffsetsDoNotMatter(Estimator estimator) {
    double[] x = first(LENGTH);
    double[] y = second(LENGTH);
    double[] plain = main(estimator, x, y);
    double[] scaled = main(estimator, mapped(x, s -> s * 1e-13), mapped(y, s -> s * 1e6));
    double gain = Math.pow(1e-13, estimator.degree);
    assertThat(distance(mapped(scaled, value -> value / gain), plain)).isLessThan(1e-7);
    double[] shifted = main(estimator, mapped(x, s -> s + 60_000), mapped(y, s -> s - 60_000));
    assertThat(distance(shifted, plain)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @EnumSource
  void aMissingSampleIsALocalGapWithOneWarning(Estimator estimator) {
    double[] x = first(LENGTH);
    double[] clean = main(estimator, x, second(LENGTH));
    x[LENGTH / 2] = Double.NaN;
    Result result = run(estimator, x, second(LENGTH), SERIAL);
    long lost = undefined(estimator.mainArray(result).values()) - undefined(clean);
    assertThat(lost).isBetween(1L, clean.length / 4L);
    assertThat(result.warnings()).filteredOn(warning -> warning.contains("missing")).hasSize(1);
  }

  private static long undefined(double[] values) {
    return Arrays.stream(values).filter(Double::isNaN).count();
  }

  @ParameterizedTest
  @EnumSource
  void recoversFromAFlatStretchAndAHugeSpike(Estimator estimator) {
    int length = 4 * LENGTH;
    double[] x = first(length);
    double[] clean = main(estimator, x, second(length));
    Arrays.fill(x, 3 * length / 8, 5 * length / 8, 0);
    x[length / 4] = 1e8;
    double[] damaged = main(estimator, x, second(length));
    assertThat(Arrays.stream(damaged).filter(v -> !Double.isNaN(v)).allMatch(estimator.range))
        .isTrue();
    double expected = lateMean(clean);
    assertThat(lateMean(damaged)).isCloseTo(expected, within(0.1 * expected));
  }

  /** Far from the damage, and from the end, where a spike's share of the mean makes a step. */
  private static double lateMean(double[] values) {
    return Arrays.stream(values, values.length * 13 / 16, values.length * 15 / 16)
        .filter(value -> !Double.isNaN(value))
        .map(Math::abs)
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(names = {"Z_TRACKER", "AUTO_TRACKER", "MULTIWAVELET", "WAVELET_COHERENCE", "LSW"})
  void aMultipleOfASignalIsFullyCoherentAndOrderDoesNotMatter(Estimator estimator) {
    double[] x = first(LENGTH);
    double[] y = second(LENGTH);
    double[] sizes = mapped(main(estimator, x, mapped(x, s -> -3 * s)), Math::abs);
    assertThat(distance(sizes, mapped(sizes, size -> size * 0 + 1))).isLessThan(1e-9);
    assertThat(distance(main(estimator, x, y), main(estimator, y, x))).isLessThan(1e-7);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO_TRACKER", "MULTIWAVELET", "WAVELET_COHERENCE"})
  void phaseIsPositiveWhenTheFirstSignalLeads(Estimator estimator) {
    double[] x = Noise.white(LENGTH, 1);
    double[] y = Noise.white(LENGTH, 2);
    Arrays.setAll(x, n -> 0.01 * x[n] + Math.cos(2 * Math.PI * 80 * n / RATE));
    Arrays.setAll(y, n -> 0.01 * y[n] + Math.cos(2 * Math.PI * 80 * n / RATE - Math.PI / 4));
    assertThat(phaseAt80Hertz(run(estimator, x, y, SERIAL))).isCloseTo(Math.PI / 4, within(0.03));
    assertThat(phaseAt80Hertz(run(estimator, y, x, SERIAL))).isCloseTo(-Math.PI / 4, within(0.03));
  }

  private static double phaseAt80Hertz(Result result) {
    TimeFrequencyMap phase =
        TimeFrequencyMap.of(
            result.array("time").values(),
            result.array("frequency").values(),
            result.array("phase").values());
    return phase.get(phase.timeCount() / 2, phase.nearestFrequency(80));
  }

  @ParameterizedTest
  @EnumSource
  void refusesSignalsThatCannotBeAnalysed(Estimator estimator) {
    Signal x = Signal.of(first(LENGTH), RATE);
    assertThatThrownBy(() -> run(estimator, new double[LENGTH], second(LENGTH), SERIAL))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'C3' is flat");
    assertThatThrownBy(() -> run(estimator, first(2), second(2), SERIAL))
        .isInstanceOf(InvalidInputException.class);
    if (estimator.signals == 2) {
      assertThatThrownBy(() -> estimator.run(x, Signal.of(second(LENGTH - 1), RATE), SERIAL))
          .hasMessageContaining("lengths differ");
      assertThatThrownBy(() -> estimator.run(x, Signal.of(second(LENGTH), 999), SERIAL))
          .hasMessageContaining("rates differ");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptCancelsAndKeepsTheFlag(Estimator estimator) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> main(estimator, first(LENGTH), second(LENGTH)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
