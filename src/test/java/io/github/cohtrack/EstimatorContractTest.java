package io.github.cohtrack;

import static io.github.cohtrack.ContractSignals.LENGTH;
import static io.github.cohtrack.ContractSignals.RATE;
import static io.github.cohtrack.ContractSignals.SERIAL;
import static io.github.cohtrack.ContractSignals.distance;
import static io.github.cohtrack.ContractSignals.first;
import static io.github.cohtrack.ContractSignals.main;
import static io.github.cohtrack.ContractSignals.run;
import static io.github.cohtrack.ContractSignals.second;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.fft.FftBackend;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How every estimator behaves as an object: its result, its engine and its threads. */
class EstimatorContractTest {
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
    assertThat(result.settings()).containsEntry("rate", "1000.0");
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

  /** A derived array takes memory, so an axis that takes no more than its own has derived none. */
  @ParameterizedTest
  @EnumSource
  void readingAnAxisComputesNoOtherArray(Estimator estimator) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The first use loads classes, which takes memory too.
    run(estimator, first(LENGTH), second(LENGTH), SERIAL).array("time").values();
    Result result = run(estimator, first(16 * LENGTH), second(16 * LENGTH), SERIAL);

    long before = threads.getCurrentThreadAllocatedBytes();
    double[] times = result.array("time").values();
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(allocated).isLessThan(10_000 + 3L * Double.BYTES * times.length / 2);
  }

  /** Only the chance level needs the signals again, and it is NaN if they have changed. */
  @ParameterizedTest
  @EnumSource
  void arraysThatAreReadLateDoNotDependOnTheCallersSamples(Estimator estimator) {
    Result untouched = run(estimator, first(LENGTH), second(LENGTH), SERIAL);
    double[] x = first(LENGTH);
    double[] y = second(LENGTH);
    List<NamedArray> late = run(estimator, x, y, SERIAL).arrays();
    Arrays.fill(x, 1);
    Arrays.fill(y, 2);
    for (NamedArray array : late) {
      boolean givenUp =
          array.name().matches("chance|mean_p_value")
              && Arrays.stream(array.values()).allMatch(Double::isNaN);
      assertThat(givenUp || Arrays.equals(array.values(), untouched.array(array.name()).values()))
          .as(array.name())
          .isTrue();
    }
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
