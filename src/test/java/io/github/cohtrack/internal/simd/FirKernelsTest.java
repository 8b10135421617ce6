package io.github.cohtrack.internal.simd;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

@ChecksTwinsOf(FirKernels.class)
class FirKernelsTest {
  @Test
  void theTwinsMultiplyEachPointOfABatchByItsOwnFactor() {
    double[] response = {0, 1, 2, -3};
    double[] given = Noise.white(PAD + 4 * LANES, 1);
    for (FirKernels kernels :
        List.of(Kernels.scalar(FirKernels.class), Twins.vector(FirKernels.class))) {
      double[] batch = given.clone();
      kernels.multiplyPoints(batch, response);
      int first = PAD + LANES - 1;
      int second = first + 2 * LANES;
      assertThat(
              new double[] {
                batch[first], batch[first + LANES], batch[second], batch[second + LANES]
              })
          .containsExactly(
              -given[first + LANES],
              given[first],
              2 * given[second] + 3 * given[second + LANES],
              2 * given[second + LANES] - 3 * given[second]);
    }
  }

  @Test
  void scalarTwinMatchesPlainSums() {
    check(Kernels.scalar(FirKernels.class));
  }

  @Test
  void vectorTwinMatchesPlainSums() {
    check(Twins.vector(FirKernels.class));
  }

  private static void check(FirKernels kernels) {
    checkDot(kernels);
    checkScaleRows(kernels);
    for (int window : new int[] {1, 2, 3, 7, 8, 9, 16, 23, 101}) {
      for (int count : new int[] {1, 7, 8, 9, 100, 257}) {
        checkMovingMean(kernels, window, count);
      }
    }
  }

  private static void checkScaleRows(FirKernels kernels) {
    double[] gains = {2, -3, 0.5};
    for (int width : new int[] {2, 6, 16}) {
      double[] data = Noise.white(3 * width + 2, width);
      double[] expected = data.clone();
      for (int i = 0; i < 3 * width; i++) {
        expected[1 + i] *= gains[i / width];
      }
      kernels.scaleRows(data, 1, width, gains);
      assertThat(data).isEqualTo(expected);
    }
  }

  private static void checkMovingMean(FirKernels kernels, int window, int count) {
    double[] values = Noise.white(count + window + FirKernels.SLACK, window);
    Arrays.fill(values, count + window - 1, values.length, Double.NaN);
    double[] scratch = new double[values.length];
    Arrays.fill(scratch, Double.NaN);
    double[] expected = new double[count + 2];
    for (int n = 0; n < count; n++) {
      expected[n + 1] = Arrays.stream(values, n, n + window).sum() / window;
    }
    double[] out = new double[count + 2];
    kernels.movingMean(values, window, out, 1, count, scratch);
    assertThat(out).containsExactly(expected, within(1e-14));
  }

  private static void checkDot(FirKernels kernels) {
    double[] samples = Noise.white(50, 1);
    for (int count = 1; count < 40; count++) {
      double[] taps = Noise.white(count, count);
      double sum = 0;
      for (int k = 0; k < count; k++) {
        sum += taps[k] * (samples[3 + k] - 0.7);
      }
      assertThat(kernels.dot(taps, samples, 3, 0.7)).isCloseTo(sum, within(1e-13));
    }
  }
}
