package io.github.cohtrack.internal.significance.kernel;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.ROW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(MomentKernels.class)
class MomentKernelsTest {
  private static final int ROOM = 80 * ROW;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 9, 33})
  void theTwinsAgree(int count) {
    double[] a = Noise.white(ROOM, 1);
    double[] b = Noise.white(ROOM, 2);
    double[] gapped = Noise.white(ROOM, 3);
    gapped[5] = Double.NaN;
    assertTwinsAgree((kernels, out) -> kernels.lagProducts(a, b, 9, -3, count, out, 5));
    assertTwinsAgree((kernels, out) -> kernels.lagSums(a, b, 9, 3, count, out));
    assertTwinsAgree((kernels, out) -> kernels.correlate(a, 11, b, 3, count, out, 5));
    assertTwinsAgree((kernels, out) -> kernels.products(a, b, count, out, false));
    assertTwinsAgree((kernels, out) -> kernels.products(a, b, count, out, true));
    assertTwinsAgree((kernels, out) -> kernels.add(a, 3, count, out, 5));
    assertTwinsAgree((kernels, out) -> kernels.divideByOverlap(out, 5, count, 30, 4, 2));
    assertTwinsAgree(
        (kernels, out) -> kernels.weightedExcess(gapped, b, 3, count, a, b, 20, 5, -9, out));
    assertTwinsAgree((kernels, out) -> kernels.intervalPowers(a, b, 3, count, a, 0.5, out));
  }

  private static void assertTwinsAgree(BiConsumer<MomentKernels, double[]> call) {
    double[] expected = Noise.white(ROOM, 4);
    double[] actual = expected.clone();
    call.accept(Twins.plain(MomentKernels.class), expected);
    assertThat(expected).isNotEqualTo(actual);
    call.accept(Twins.vector(MomentKernels.class), actual);
    for (int i = 0; i < ROOM; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(1e-9));
    }
  }
}
