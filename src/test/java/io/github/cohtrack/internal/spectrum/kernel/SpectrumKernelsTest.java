package io.github.cohtrack.internal.spectrum.kernel;

import static io.github.cohtrack.testing.TwinOutputs.assertTwinsAgree;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(SpectrumKernels.class)
class SpectrumKernelsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 9, 65})
  void spectralFiltersAgreeToTheBit(int count) {
    assertTwinsAgree(
        SpectrumKernels.class,
        0,
        kernels -> {
          double[] x = Noise.white(2 * count + 2, 1);
          double[] p = positive(x.length, 2);
          double[] q = positive(x.length, 3);
          double[] offset = Noise.white(count + 2, 4);
          int second = count + 1;
          kernels.filter(
              x, second, offset, positive(count + 2, 5), 2, 0.7, x, p, q, 0, second, count);
          kernels.smooth(x, p, q, 0, second, x, p, second, 0, count);
          kernels.shareOut(offset, 2, 0.3, x, p, count);
          kernels.scale(offset, 1, 0.6, p, q, count);
          return List.of(x, p, q, offset);
        });
  }

  private static double[] positive(int length, long seed) {
    return Arrays.stream(Noise.white(length, seed)).map(Math::exp).toArray();
  }
}
