package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.LANES;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.testing.Distance;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole arrays are compared, so a write outside a row shows too. */
class AutotrackKernelsTest {
  private interface Call {
    void on(AutotrackKernels kernels, double[] a, double[] b, double[] c, double[] d);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void smoothing(int vectors) {
    int n = vectors * LANES;
    assertTwinsAgree(n, (k, a, b, c, d) -> k.mix(a, 1, 0.3, a, 1, -2, b, 5, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.update(a, 1, 0.3, b, 2, -2, 7, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.spread(a, 1, b, 9, 4, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.recur(a, 1, b, 2, c, 0.8, 0.2, n));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void normalising(int vectors) {
    int n = vectors * LANES;
    assertTwinsAgree(n, (k, a, b, c, d) -> k.rotate(a, 1, a, 1, b, 3, -1, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.rotate(a, 1, b, 2, c, 3, 1, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.amplify(a, 3, b, n));
    assertTwinsAgree(
        n,
        (k, a, b, c, d) -> {
          b[PAD] = 0;
          b[PAD + n] = 0;
          k.direction(a, 1, b, n);
          assertThat(a[1]).isBetween(1 - 1e-15, 1 + 1e-15);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void scoringAndBlending(int vectors) {
    int n = vectors * LANES;
    assertTwinsAgree(n, (k, a, b, c, d) -> k.score(a, 1, b, c, 2, 1.1, 0.4, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.estimate(a, 1, b, c, 2, 5, d, 0.3, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.distance(a, b, 1, c, 2, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.admit(a, 1, b, 2, c, n));
    assertTwinsAgree(n, (k, a, b, c, d) -> k.blend(a, 1, b, 2, c, 3, 3, n));
  }

  private static void assertTwinsAgree(int width, Call call) {
    double[][] actual = after(call, Twins.vector(AutotrackKernels.class), width);
    double[][] expected = after(call, Kernels.scalar(AutotrackKernels.class), width);
    for (int i = 0; i < expected.length; i++) {
      assertThat(Distance.between(actual[i], expected[i])).as("array %d", i).isLessThan(1e-11);
    }
  }

  private static double[][] after(Call call, AutotrackKernels kernels, int width) {
    double[][] arrays = new double[4][];
    Arrays.setAll(
        arrays,
        i -> Arrays.stream(Noise.white(20 + 4 * width, i)).map(v -> 1 + Math.abs(v)).toArray());
    call.on(kernels, arrays[0], arrays[1], arrays[2], arrays[3]);
    return arrays;
  }
}
