package io.github.cohtrack.internal.significance.kernel;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.ROW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(WindowKernels.class)
class WindowKernelsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 9, 37})
  void theTwinsSlideAlike(int count) {
    double[] expected = slide(Twins.plain(WindowKernels.class), count);
    double[] actual = slide(Twins.vector(WindowKernels.class), count);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 9, 37})
  void phasorsHaveUnitLengthAndZeroHasNone(int count) {
    double[] re = Noise.white(count + 3, 1);
    double[] im = Noise.white(count + 3, 2);
    re[1] = 0;
    im[1] = 0;
    double[] cosines = re.clone();
    double[] sines = im.clone();
    Twins.vector(WindowKernels.class).toPhasors(cosines, sines, 1, count);
    assertThat(cosines[1]).isNaN();
    assertThat(cosines[count + 1]).isEqualTo(re[count + 1]);
    for (int n = 2; n <= count; n++) {
      assertThat(cosines[n]).isCloseTo(Math.cos(Math.atan2(im[n], re[n])), within(1e-15));
      assertThat(sines[n]).isCloseTo(Math.sin(Math.atan2(im[n], re[n])), within(1e-15));
    }
  }

  /** Three blocks, of which the second has a NaN in some versions. */
  private static double[] slide(WindowKernels kernels, int count) {
    double[] yRe = Noise.white(400, 3);
    yRe[3 * count + 5] = Double.NaN;
    int[] at = IntStream.range(0, 3 * count).map(n -> 2 * n).toArray();
    double[] block = Kernels.padded((count + 1) * ROW);
    double[] totals = new double[WindowKernels.TOTALS];
    for (int from = 0; from < 3 * count; from += count) {
      kernels.slide(
          new WindowKernels.Series(Noise.white(400, 1), Noise.white(400, 2), Noise.white(400, 5)),
          new WindowKernels.Series(yRe, Noise.white(400, 4), Noise.white(400, 6)),
          at,
          3,
          from,
          count,
          block,
          totals);
    }
    return DoubleStream.concat(Arrays.stream(block), Arrays.stream(totals)).toArray();
  }
}
