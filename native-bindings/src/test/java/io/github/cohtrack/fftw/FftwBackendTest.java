package io.github.cohtrack.fftw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.fftw.FftwSettings.Effort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FftwBackendTest {
  private static final int THREADS = 8;

  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);

  @BeforeEach
  void requireFftw() {
    Installed.requireFftw();
  }

  @AfterEach
  void stopThreads() {
    pool.shutdownNow();
  }

  /** Without its limit, the exhaustive search at this length would take many minutes. */
  @ParameterizedTest
  @EnumSource
  void everyEffortGivesTheRightAnswerUnderATimeLimit(Effort effort) {
    FftwSettings settings =
        FftwSettings.standard().withEffort(effort).withTimeLimit(Duration.ofMillis(20));
    try (FftwBackend fftw = settings.open()) {
      double[] expected = spectrum(FftBackend.named("jtransforms").plan(36_000, 2));
      assertArrayEquals(expected, spectrum(fftw.plan(36_000, 2)), 1e-11);
    }
  }

  @Test
  void eightThreadsEachMakeRunAndClose200Plans() throws Exception {
    List<double[]> serial =
        IntStream.range(0, 200).mapToObj(FftwBackendTest::onOwnBackend).toList();
    Callable<Integer> work =
        () -> {
          for (int i = 0; i < serial.size(); i++) {
            assertArrayEquals(serial.get(i), onOwnBackend(i));
          }
          return serial.size();
        };
    for (Future<Integer> done : pool.invokeAll(Collections.nCopies(THREADS, work))) {
      assertThat(done.get()).isEqualTo(200);
    }
  }

  @Test
  void useAfterCloseThrowsAndLeavesTheDataAlone() {
    FftwBackend fftw = FftwSettings.standard().open();
    FftPlan plan = fftw.plan(2, 1);
    fftw.close();
    fftw.close();

    double[] data = {1, 2, 3, 4};
    assertThatIllegalStateException()
        .isThrownBy(() -> plan.forward(data, 0, new double[0]))
        .withMessageContaining("closed");
    assertThatIllegalStateException().isThrownBy(() -> plan.inverse(data, 0, new double[0]));
    assertThatIllegalStateException().isThrownBy(() -> fftw.plan(2, 1));
    assertThatIllegalStateException().isThrownBy(() -> fftw.loadWisdom(Path.of("unused")));
    assertThatIllegalStateException().isThrownBy(() -> fftw.saveWisdom(Path.of("unused")));
    assertThat(data).containsExactly(1, 2, 3, 4);
  }

  @Test
  void closingUnderRunningThreadsGivesThemRightAnswersAndThenAnError() throws Exception {
    FftwBackend fftw = FftwSettings.standard().open();
    FftPlan plan = fftw.plan(1000, 8);
    double[] serial = spectrum(plan);
    CountDownLatch running = new CountDownLatch(THREADS);
    Runnable work =
        () -> {
          running.countDown();
          while (true) {
            assertArrayEquals(serial, spectrum(plan));
          }
        };
    List<? extends Future<?>> threads =
        IntStream.range(0, THREADS).mapToObj(i -> pool.submit(work)).toList();
    running.await();
    fftw.close();
    for (Future<?> thread : threads) {
      assertThatThrownBy(thread::get).hasCauseInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void closingOneBackendLeavesAnotherWorking() {
    try (FftwBackend kept = FftwSettings.standard().open()) {
      FftPlan plan = kept.plan(107, 1);
      double[] fromClosed = onOwnBackend(105);
      assertArrayEquals(fromClosed, spectrum(plan));
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void closingReturnsNativeMemory() throws IOException {
    int length = 1 << 15;
    int batch = 8;
    double[] data = new double[2 * length * batch];
    long before = residentMegabytes();
    // Each round touches 8 MB of buffers, so a leak would come to 480 MB.
    for (int round = 0; round < 60; round++) {
      try (FftwBackend fftw = FftwSettings.standard().open()) {
        fftw.plan(length, batch).forward(data, 0, new double[0]);
      }
    }
    assertThat(residentMegabytes() - before).isLessThan(160);
  }

  @Test
  void refusesATimeLimitThatIsNotPositive() {
    for (Duration limit : List.of(Duration.ZERO, Duration.ofMillis(-1))) {
      assertThatThrownBy(() -> FftwSettings.standard().withTimeLimit(limit))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("above 0");
    }
  }

  private static double[] onOwnBackend(int index) {
    try (FftwBackend fftw = FftwSettings.standard().open()) {
      return spectrum(fftw.plan(2 + index, 1 + index % 3));
    }
  }

  private static double[] spectrum(FftPlan plan) {
    double[] data =
        new SplittableRandom(1).doubles(2L * plan.length() * plan.batch(), -1, 1).toArray();
    plan.forward(data, 0, new double[plan.scratchLength()]);
    return data;
  }

  private static long residentMegabytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
        .findFirst()
        .orElseThrow();
  }
}
