package io.github.cohtrack.fft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.cohtrack.testing.Noise;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.junit.jupiter.api.Test;
import org.visnow.jlargearrays.ConcurrencyUtils;

class JTransformsBackendTest extends FftBackendContract {
  @Override
  protected FftBackend backend() {
    return FftBackend.named("jtransforms");
  }

  @Test
  void startsNoThreadWhereJTransformsItselfWould() {
    for (int length : new int[] {1031, 4096, 20_011, 1 << 17}) {
      assertThat(
              threadsStartedBy(
                  () -> new DoubleFFT_1D(length).complexForward(new double[2 * length])))
          .isPositive();
      assertThat(threadsStartedBy(() -> forward(backend().plan(length, 1)))).isZero();
    }
    for (int length : new int[] {1021, 2048, 199 * 64, 200_000}) {
      assertThat(threadsStartedBy(() -> forward(backend().plan(length, 1)))).isZero();
    }
  }

  @Test
  void startsNoThreadAfterTheProgramLowersJTransformsLimit() {
    long limit = CommonUtils.getThreadsBeginN_1D_FFT_2Threads();
    for (int length : new int[] {211, 1024}) {
      FftPlan madeBefore = backend().plan(length, 1);
      double[] expected = forward(madeBefore);
      CommonUtils.setThreadsBeginN_1D_FFT_2Threads(1);
      try {
        Runnable both =
            () -> {
              assertArrayEquals(expected, forward(madeBefore), 1e-12);
              checkAgainstPlainDft(length, 3, 1);
            };
        assertThat(threadsStartedBy(both)).isZero();
      } finally {
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(limit);
      }
    }
  }

  private static double[] forward(FftPlan plan) {
    double[] data = Noise.white(2 * plan.length(), 1);
    plan.forward(data, 0, new double[plan.scratchLength()]);
    return data;
  }

  /** Runs work in a program that allows JTransforms four threads, and checks that it still does. */
  private static int threadsStartedBy(Runnable work) {
    AtomicInteger started = new AtomicInteger();
    ExecutorService counting =
        Executors.newCachedThreadPool(
            task -> {
              started.incrementAndGet();
              return new Thread(task);
            });
    ExecutorService pool = ConcurrencyUtils.getThreadPool();
    int threads = ConcurrencyUtils.getNumberOfThreads();
    ConcurrencyUtils.setThreadPool(counting);
    ConcurrencyUtils.setNumberOfThreads(4);
    try {
      work.run();
      assertThat(ConcurrencyUtils.getNumberOfThreads()).isEqualTo(4);
      return started.get();
    } finally {
      ConcurrencyUtils.setThreadPool(pool);
      ConcurrencyUtils.setNumberOfThreads(threads);
      counting.shutdown();
    }
  }
}
