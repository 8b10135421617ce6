package io.github.cohtrack.fft;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import io.github.cohtrack.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/**
 * What every {@link FftBackend} must do. Extend this class and supply the back end; it ships in the
 * library's test jar and needs only JUnit Jupiter.
 */
public abstract class FftBackendContract {
  /** The error allowed in a bin, as a share of the spectrum's root mean square. */
  private static final double TOLERANCE = 1e-14;

  /** Roughly the most terms that the plain DFT sums for one case; beyond it, bins are sampled. */
  private static final int PLAIN_TERMS = 300_000;

  private static final int FORWARD = -1;
  private static final int INVERSE = 1;
  private static final int MARGIN = 19;
  private static final int THREADS = 8;

  /** The back end under test. */
  protected abstract FftBackend backend();

  @Test
  public void hasAShortLowerCaseNameAndCanRun() {
    assertTrue(backend().name().matches("[a-z][a-z0-9_-]*"), backend().name());
    assertEquals(Optional.empty(), backend().unavailableReason());
  }

  @Test
  public void matchesThePlainDftAtEveryLengthTo256() {
    for (int length = 1; length <= 256; length++) {
      checkAgainstPlainDft(length, 1, 0);
      checkAgainstPlainDft(length, 8, 6);
    }
  }

  @Test
  public void matchesThePlainDftAtAwkwardLengths() {
    for (int length : new int[] {500, 512, 625, 729, 1000, 1001, 1009, 1024, 1031, 2048, 4096}) {
      checkAgainstPlainDft(length, 1, 0);
      checkAgainstPlainDft(length, 9, 1);
    }
  }

  @Test
  public void matchesThePlainDftAtLongLengths() {
    for (int length : new int[] {8192, 10_007, 15_625, 30_030, 32_768, 65_537, 200_000}) {
      checkAgainstPlainDft(length, 1, 3);
    }
    checkAgainstPlainDft(8192, 3, 0);
    checkAgainstPlainDft(9600, 8, 6);
  }

  @Test
  public void takesAnyBatchAtAnyOffset() {
    for (int batch : new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 15, 16, 17, 24, 31, 33}) {
      for (int length : new int[] {1, 2, 7, 16, 60, 128}) {
        checkAgainstPlainDft(length, batch, (batch + length) % 11);
      }
    }
  }

  @Test
  public void ignoresWhatTheScratchHolds() {
    for (FftPlan plan : assortedPlans()) {
      double[] input = noise(size(plan));
      double[] data = input.clone();
      plan.forward(data, 0, new double[plan.scratchLength()]);
      double[] roomy = noise(plan.scratchLength() + MARGIN);
      plan.forward(input, 0, roomy);
      assertArrayEquals(data, input, describe(plan));
    }
  }

  @Test
  public void keepsEachTransformFromItsNeighbours() {
    for (FftPlan plan : assortedPlans()) {
      double[] input = noise(size(plan));
      double[] clean = transformed(plan, input, 0, FORWARD);
      for (double poison : new double[] {Double.NaN, Double.POSITIVE_INFINITY, 1e200}) {
        for (int lane : new int[] {0, plan.batch() - 1}) {
          double[] poisoned = input.clone();
          poisoned[2 * (plan.length() / 2) * plan.batch() + lane] = poison;
          double[] result = transformed(plan, poisoned, 0, FORWARD);
          assertFalse(Math.abs(result[lane]) < 1e100, "The sum must show " + poison);
          for (int i = lane; i < result.length; i += plan.batch()) {
            result[i] = clean[i];
          }
          assertArrayEquals(clean, result, describe(plan) + ", " + poison + " in lane " + lane);
        }
      }
    }
  }

  @Test
  public void scalesExactlyWithItsInput() {
    for (FftPlan plan : assortedPlans()) {
      double[] input = noise(size(plan));
      double[] unscaled = transformed(plan, input, 0, FORWARD);
      for (double factor : new double[] {0x1p-300, 0x1p300}) {
        double[] result = transformed(plan, times(factor, input), 0, FORWARD);
        assertArrayEquals(times(factor, unscaled), result, describe(plan));
      }
    }
  }

  @Test
  public void givesManyThreadsTheSerialResult() throws Exception {
    List<FftPlan> shared = assortedPlans();
    List<double[]> inputs = shared.stream().map(plan -> noise(size(plan))).toList();
    List<double[]> serial = new ArrayList<>();
    for (int i = 0; i < shared.size(); i++) {
      serial.add(transformed(shared.get(i), inputs.get(i), 0, FORWARD));
    }
    Callable<Boolean> work =
        () -> {
          for (int round = 0; round < 4 * shared.size(); round++) {
            int i = round % shared.size();
            assertArrayEquals(serial.get(i), transformed(shared.get(i), inputs.get(i), 0, FORWARD));
            checkAgainstPlainDft(20 + round, 2, 0);
          }
          return true;
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(THREADS, work))) {
        assertTrue(done.get());
      }
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  public void staysRightOnAnInterruptedThreadAndKeepsTheFlag() {
    for (int length : new int[] {128, 1031, 16_384}) {
      Thread.currentThread().interrupt();
      try {
        checkAgainstPlainDft(length, 2, 0);
        assertTrue(Thread.currentThread().isInterrupted(), "Lost the flag at length " + length);
      } finally {
        Thread.interrupted();
      }
    }
  }

  @Test
  public void refusesImpossibleSizes() {
    int[][] sizes = {{0, 1}, {-4, 1}, {8, 0}, {8, -1}, {1 << 30, 1}, {1 << 16, 1 << 16}};
    for (int[] size : sizes) {
      assertThrows(
          InvalidInputException.class,
          () -> backend().plan(size[0], size[1]),
          Arrays.toString(size));
    }
  }

  @Test
  public void refusesArraysThatAreTooShortBeforeChangingThem() {
    for (FftPlan plan : assortedPlans()) {
      double[] input = noise(size(plan));
      double[] data = input.clone();
      double[] scratch = new double[plan.scratchLength()];
      for (int offset : new int[] {-1, 1, Integer.MAX_VALUE}) {
        assertThrows(InvalidInputException.class, () -> plan.forward(data, offset, scratch));
        assertThrows(InvalidInputException.class, () -> plan.inverse(data, offset, scratch));
      }
      if (scratch.length > 0) {
        double[] tooShort = new double[scratch.length - 1];
        assertThrows(InvalidInputException.class, () -> plan.forward(data, 0, tooShort));
      }
      assertArrayEquals(input, data, describe(plan));
    }
  }

  /** Checks both directions, with dirty scratch, and that nothing around the batch changes. */
  protected final void checkAgainstPlainDft(int length, int batch, int offset) {
    checkAgainstPlainDft(backend(), length, batch, offset);
  }

  static void checkAgainstPlainDft(FftBackend backend, int length, int batch, int offset) {
    FftPlan plan = backend.plan(length, batch);
    assertEquals(length, plan.length());
    assertEquals(batch, plan.batch());
    int end = offset + size(plan);
    double[] input = noise(end + offset % 2 * MARGIN);
    PlainDft plain = new PlainDft(length);
    double allowed = TOLERANCE * Math.sqrt(2.0 * length);
    int stride = 1 + (int) ((long) length * length * batch / PLAIN_TERMS);
    for (int sign : new int[] {FORWARD, INVERSE}) {
      String what = describe(plan) + (sign == FORWARD ? ", forward" : ", inverse");
      double[] result = transformed(plan, input, offset, sign);
      assertTrue(
          Arrays.equals(input, 0, offset, result, 0, offset), what + " wrote before the batch");
      assertTrue(
          Arrays.equals(input, end, input.length, result, end, input.length),
          what + " wrote after the batch");
      for (int t = 0; t < batch; t++) {
        for (int k = (t + stride / 3) % Math.min(stride, length); k < length; k += stride) {
          double[] expected = plain.bin(input, offset + t, batch, k, sign);
          int at = offset + 2 * k * batch + t;
          double error = Math.hypot(result[at] - expected[0], result[at + batch] - expected[1]);
          if (!(error <= allowed)) {
            fail(what + ": bin " + k + " of transform " + t + " is off by " + error);
          }
        }
      }
      // The way back vouches for the bins that were not sampled.
      double[] back = transformed(plan, result, offset, -sign);
      for (int i = offset; i < end; i++) {
        if (!(Math.abs(back[i] / length - input[i]) <= 2 * TOLERANCE)) {
          fail(what + " and back: " + input[i] + " at " + i + " became " + back[i] / length);
        }
      }
    }
  }

  private List<FftPlan> assortedPlans() {
    int[][] sizes = {
      {1, 3}, {16, 8}, {77, 5}, {128, 16}, {160, 11}, {211, 9}, {1000, 1}, {4096, 2}
    };
    return Arrays.stream(sizes).map(size -> backend().plan(size[0], size[1])).toList();
  }

  private static double[] transformed(FftPlan plan, double[] input, int offset, int sign) {
    double[] data = input.clone();
    double[] scratch = new double[plan.scratchLength()];
    Arrays.fill(scratch, Double.NaN);
    if (sign == FORWARD) {
      plan.forward(data, offset, scratch);
    } else {
      plan.inverse(data, offset, scratch);
    }
    return data;
  }

  /** Uniform, with unit variance. */
  private static double[] noise(int count) {
    return new Random(count).doubles(count, -Math.sqrt(3), Math.sqrt(3)).toArray();
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  private static int size(FftPlan plan) {
    return 2 * plan.length() * plan.batch();
  }

  private static String describe(FftPlan plan) {
    return plan.batch() + " of length " + plan.length();
  }
}
