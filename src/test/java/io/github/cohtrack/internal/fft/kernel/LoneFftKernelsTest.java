package io.github.cohtrack.internal.fft.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Each kernel must give its defining sum, and touch nothing beside its output. */
@ChecksTwinsOf(LoneFftKernels.class)
class LoneFftKernelsTest {
  private static final double TOLERANCE = 1e-13;
  private static final int POINT = 2 * LANES;
  private static final int AT = 3;

  private final LoneFftKernels kernels = Twins.vector(LoneFftKernels.class);

  @Test
  void foldingGivesTheSumOfPowersTimesTheTwiddleFactor() {
    for (int count : new int[] {1, 2, 7}) {
      double[] data = Noise.white(1 + count * POINT, count);
      double[] table = Noise.white(PAD + LANES + POINT + count * POINT, 1);
      double[] actual = Noise.white(AT + count * POINT + 1, 2);
      double[] expected = actual.clone();
      for (int lane = 0; lane < LANES; lane++) {
        double angle = 2 * Math.PI * lane / LANES;
        table[PAD + lane] = lane % 2 == 0 ? 1 : -1;
        table[PAD + LANES + lane] = Math.cos(angle);
        table[PAD + 2 * LANES + lane] = Math.sin(angle);
        for (int n = 0; n < count; n++) {
          double[] sum = series(data, 2 + 2 * n, 1 + 2 * n, 2 * count, LANES, angle);
          double wr = table[PAD + LANES + (n + 1) * POINT + lane];
          double wi = table[PAD + 2 * LANES + (n + 1) * POINT + lane];
          expected[AT + n * POINT + lane] = sum[0] * wr - sum[1] * wi;
          expected[AT + n * POINT + LANES + lane] = sum[0] * wi + sum[1] * wr;
        }
      }
      kernels.fold(data, 2, 1, count, table, actual, AT);
      assertArrayEquals(expected, actual, TOLERANCE);
    }
  }

  @Test
  void aWholeTransformIsTheDftOfEachLane() {
    for (int count : new int[] {8, 16}) {
      double[] actual = Noise.white(AT + count * POINT + 1, count);
      double[] expected = actual.clone();
      for (int re = AT; re < AT + LANES; re++) {
        for (int k = 0; k < count; k++) {
          double[] bin = series(actual, re, re + LANES, POINT, count, -2 * Math.PI * k / count);
          expected[re + k * POINT] = bin[0];
          expected[re + k * POINT + LANES] = bin[1];
        }
      }
      kernels.transform(count, actual, AT);
      assertArrayEquals(expected, actual, TOLERANCE);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kernels.transform(4, new double[4 * POINT], 0));
  }

  @Test
  void interleavingCopiesExactlyInEitherOrderWhateverLiesAround() {
    int count = 3;
    double[] work = Noise.white(AT + count * POINT + 1, 1);
    work[AT - 1] = work[work.length - 1] = Double.NaN;
    work[AT] = -0.0;
    work[AT + 1] = Double.POSITIVE_INFINITY;
    for (int first : new int[] {AT, AT + LANES}) {
      int second = 2 * AT + LANES - first;
      double[] actual = new double[1 + count * POINT + 1];
      Arrays.fill(actual, 7);
      double[] expected = actual.clone();
      for (int m = 0; m < count * LANES; m++) {
        int from = m / LANES * POINT + 2 * m % LANES + 2 * m / LANES % 2;
        expected[1 + 2 * m] = work[first + from];
        expected[2 + 2 * m] = work[second + from];
      }
      kernels.interleave(work, first, second, count, actual, 1);
      assertArrayEquals(expected, actual);
    }
  }

  /** Returns both parts of the sum of x(j)·exp(i·j·angle), for a strided x. */
  private static double[] series(double[] x, int re, int im, int step, int terms, double angle) {
    double[] sum = new double[2];
    for (int j = 0; j < terms; j++) {
      sum[0] += x[re + j * step] * Math.cos(j * angle) - x[im + j * step] * Math.sin(j * angle);
      sum[1] += x[re + j * step] * Math.sin(j * angle) + x[im + j * step] * Math.cos(j * angle);
    }
    return sum;
  }
}
