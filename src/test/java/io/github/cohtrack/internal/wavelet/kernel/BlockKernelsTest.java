package io.github.cohtrack.internal.wavelet.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.wavelet.kernel.BlockKernels.GRAIN;
import static io.github.cohtrack.internal.wavelet.kernel.BlockKernels.TAPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kernel works on noise, and must change just the values that its definition gives. */
@ChecksTwinsOf(BlockKernels.class)
class BlockKernelsTest {
  private static final BlockKernels KERNELS = Twins.vector(BlockKernels.class);
  private static final int POINT = 2 * LANES;
  private static final int[] PLACES = {4, 0, 2, 1, 3};

  private final double[] a = noise(1);
  private final double[] b = noise(2);
  private final double[] c = noise(3);
  private final double[] first = noise(4);
  private final double[] second = noise(5);
  private final double[] expectedFirst = first.clone();
  private final double[] expectedSecond = second.clone();

  private static double[] noise(long seed) {
    return Noise.white(PAD + 80 * POINT, seed);
  }

  /** Visits each lane of some points. */
  private static void forEach(int points, BiConsumer<Integer, Integer> pointAndLane) {
    for (int i = 0; i < points * LANES; i++) {
      pointAndLane.accept(i / LANES, i % LANES);
    }
  }

  private static int at(int point, int lane) {
    return PAD + point * POINT + lane;
  }

  @AfterEach
  void outputsAreAsExpected() {
    assertThat(first).containsExactly(expectedFirst, within(1e-12));
    assertThat(second).containsExactly(expectedSecond, within(1e-12));
  }

  @Test
  void gather() {
    KERNELS.gather(a, 3, 2 * POINT, 0.5, 7, first, 2, 5);
    for (int i = 0; i < 3 * POINT; i++) {
      expectedFirst[at(2, i)] = a[3 + i / POINT * 2 * POINT + i % POINT] * 0.5 - 7;
    }
  }

  @Test
  void lastButterfly() {
    int count = 2 * LANES;
    KERNELS.lastButterfly(
        a, count, ComplexRow.phasors(0, 3 + count, 1, 97), 3, count, new ComplexRow(first, second));
    for (int i = 0; i < count; i++) {
      expectedFirst[3 + i] = 0;
      expectedSecond[3 + i] = 0;
      for (int j = 0; j < POINT; j++) {
        double angle = 2 * Math.PI * (3 + i) * j / 97;
        double re = a[PAD + 2 * j * count + i];
        double im = a[PAD + (2 * j + 1) * count + i];
        expectedFirst[3 + i] += re * Math.cos(angle) - im * Math.sin(angle);
        expectedSecond[3 + i] += re * Math.sin(angle) + im * Math.cos(angle);
      }
    }
  }

  @Test
  void multiply() {
    KERNELS.multiply(new ComplexRow(first, second), new ComplexRow(a, b), 3 * LANES);
    for (int i = PAD; i < PAD + 3 * LANES; i++) {
      double re = expectedFirst[i];
      expectedFirst[i] = re * a[i] - expectedSecond[i] * b[i];
      expectedSecond[i] = re * b[i] + expectedSecond[i] * a[i];
    }
  }

  private void expectFiltered(int firstBin, int laps, double[] expected, int firstPoint) {
    Arrays.fill(expected, at(firstPoint, 0), at(firstPoint + 3, 0), 0);
    forEach(
        3 * laps,
        (bin, lane) -> {
          int to = at(firstPoint + bin / laps, lane);
          expected[to] += a[PAD + firstBin + bin] * c[PAD + bin * LANES + lane];
          expected[to + LANES] += b[PAD + firstBin + bin] * c[PAD + bin * LANES + lane];
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 11})
  void filter(int laps) {
    KERNELS.filter(new ComplexRow(a, b), c, laps, first, at(2, 0), 3);
    expectFiltered(0, laps, expectedFirst, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 11})
  void filterBoth(int laps) {
    KERNELS.filterBoth(new ComplexRow(a, b), c, laps, first, second, 3);
    expectFiltered(0, laps, expectedFirst, 0);
    expectFiltered(3 * laps, laps, expectedSecond, 0);
  }

  @Test
  void addProducts() {
    KERNELS.addProducts(a, at(1, 0), b, at(2, 0), 5, first, second, at(3, 0));
    forEach(
        5,
        (n, lane) -> {
          int x = at(n + 1, lane);
          int y = at(n + 2, lane);
          int to = at(n + 3, lane);
          expectedFirst[to] += a[x] * a[x] + a[x + LANES] * a[x + LANES];
          expectedFirst[to + LANES] += b[y] * b[y] + b[y + LANES] * b[y + LANES];
          expectedSecond[to] += a[x] * b[y] + a[x + LANES] * b[y + LANES];
          expectedSecond[to + LANES] += a[x + LANES] * b[y] - a[x] * b[y + LANES];
        });
  }

  @Test
  void mix() {
    KERNELS.mix(a, b, PLACES, 3, c, first, second, at(1, 0));
    expectMixed(a, expectedFirst);
    expectMixed(b, expectedSecond);
  }

  private void expectMixed(double[] source, double[] expected) {
    Arrays.fill(expected, at(1, 0), at(1 + PLACES.length, 0), 0);
    forEach(
        3 * PLACES.length,
        (term, lane) -> {
          int from = at(term % 3 * PLACES.length + PLACES[term / 3], lane);
          int to = at(1 + term / 3, lane);
          expected[to] += source[from] * c[2 * term] - source[from + LANES] * c[2 * term + 1];
          expected[to + LANES] +=
              source[from] * c[2 * term + 1] + source[from + LANES] * c[2 * term];
        });
  }

  private void expectStored(int count) {
    forEach(
        count,
        (n, lane) -> {
          expectedFirst[2 + 19 * n + lane] = a[at(PLACES[1 + n], lane)];
          expectedSecond[5 + 19 * n + lane] = a[at(PLACES[1 + n], lane) + LANES];
        });
  }

  @Test
  void store() {
    KERNELS.store(a, PLACES, 1, 3, first, 2, second, 5, 19);
    expectStored(3);
  }

  @Test
  void storeGrain() {
    KERNELS.storeGrain(a, PLACES, 1, first, 2, second, 5, 19);
    expectStored(GRAIN);
  }

  @Test
  void interpolate() {
    KERNELS.interpolate(a, 3, c, 7, first, 2, second, 5, 19);
    forEach(
        GRAIN,
        (n, lane) -> {
          expectedFirst[2 + 19 * n + lane] = 0;
          expectedSecond[5 + 19 * n + lane] = 0;
          for (int tap = 0; tap < TAPS; tap++) {
            double weight = c[7 + GRAIN * tap + n];
            expectedFirst[2 + 19 * n + lane] += weight * a[at(3 + tap, lane)];
            expectedSecond[5 + 19 * n + lane] += weight * a[at(3 + tap, lane) + LANES];
          }
        });
  }
}
