package io.github.cohtrack.internal.lsw.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(LswKernels.class)
class LswKernelsTest {
  private static void assertTwinsAgree(Function<LswKernels, double[]> work) {
    assertThat(work.apply(Twins.vector(LswKernels.class)))
        .containsExactly(work.apply(Twins.plain(LswKernels.class)), within(1e-12));
  }

  private static double[][] noise(int rows, int length, int seed) {
    return IntStream.range(0, rows)
        .mapToObj(row -> Noise.white(length, seed + row))
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 9, 65, 203})
  void twinsFilterAlikeInPlace(int count) {
    assertTwinsAgree(
        kernels -> {
          double[] data = Noise.white(count + 9, count);
          kernels.filter(new double[] {0.5, -2, 1, 3}, 2.5, 2, data, 1, data, 1, count);
          return data;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 9, 65, 203})
  void twinsCorrectAlike(int count) {
    assertTwinsAgree(
        kernels -> {
          double[][] x = noise(3, count + 5, 10);
          double[][] y = noise(3, count + 5, 20);
          double[][] cross = noise(3, count + 5, 30);
          double[] scratch = Kernels.padded(9 * LswKernels.TILE);
          kernels.correct(noise(3, 3, 0), x, y, cross, 3, count, scratch);
          return Stream.of(x, y, cross)
              .flatMap(Stream::of)
              .flatMapToDouble(Arrays::stream)
              .toArray();
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 9, 65, 203})
  void twinsClipAndRejectAlike(int count) {
    assertTwinsAgree(
        kernels -> {
          double[][] spectra = noise(3, count + 3, 1);
          spectra[0][2] = 0;
          spectra[2][3] = Double.NaN;
          double[] out = new double[count + 1];
          kernels.correlate(spectra[0], spectra[1], spectra[2], 2, out, count);
          return out;
        });
  }
}
