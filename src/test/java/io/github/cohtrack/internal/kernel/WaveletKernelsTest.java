package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.LANES;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaveletKernelsTest {
  /** Noise, so that every output starts dirty, and a stray write shows. */
  private static double[] series(int points, long seed) {
    return Noise.white(PAD + 2 * LANES * (points + 1), seed);
  }

  private static void assertTwinsAgree(Function<WaveletKernels, double[]> run) {
    assertThat(run.apply(Twins.vector(WaveletKernels.class)))
        .containsExactly(run.apply(Kernels.scalar(WaveletKernels.class)), within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "1,3,40", "7,0,7", "7,5,6", "16,3,5", "16,35,49", "5,4,23", "12,12,1"})
  void spectraAgreeWhetherPaddedWrappedOrFolded(int points, int firstBin, int bins) {
    assertTwinsAgree(
        kernels -> {
          double[] out = series(points, 1);
          kernels.filter(Noise.white(2 * bins, 2), series(bins, 3), firstBin, bins, out, points);
          return out;
        });
    assertTwinsAgree(
        kernels -> {
          double[] out = series(points, 1);
          double[] factors = Noise.white(4 * bins, 2);
          kernels.resample(series(2 * bins, 3), 2 * bins, factors, bins - 1, out, points);
          return out;
        });
    assertTwinsAgree(
        kernels -> {
          double[] out = Noise.white(2 * bins + 1, 1);
          kernels.combineLanes(
              series(points, 2), points, series(2 * bins, 3), firstBin, bins, series(bins, 4), out);
          return out;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 13})
  void productsAndCoherenceAgree(int points) {
    for (boolean returnPowers : new boolean[] {false, true}) {
      assertTwinsAgree(
          kernels -> {
            double[] powers = series(points, 1);
            double[] cross = series(points, 2);
            kernels.addProducts(series(points, 3), series(points, 4), points, true, powers, cross);
            kernels.addProducts(series(points, 5), series(points, 6), points, false, powers, cross);
            kernels.toCoherence(powers, cross, points, 2, 0.3);
            return returnPowers ? powers : cross;
          });
    }
  }

  @Test
  void storesOnlyItsOwnLanes() {
    for (int lanes = 1; lanes <= LANES; lanes++) {
      int width = lanes;
      assertTwinsAgree(
          kernels -> {
            double[] map = Noise.white(2 + 4 * 11 + width, 1);
            kernels.store(series(5, 2), PAD + LANES, 5, width, map, 2, 11);
            return map;
          });
    }
  }

  @Test
  void aQuietPointCountsOnlyWhereItIsUsed() {
    for (WaveletKernels kernels :
        new WaveletKernels[] {
          Kernels.scalar(WaveletKernels.class), Twins.vector(WaveletKernels.class)
        }) {
      double[] powers = new double[PAD + 2 * LANES * 5];
      Arrays.fill(powers, 1);
      powers[PAD + 2 * LANES * 3 - 1] = 1e-3;
      assertThat(kernels.withinRange(powers, 5, 3, 100)).isFalse();
      assertThat(kernels.withinRange(powers, 5, 2, 100)).isTrue();
      powers[powers.length - 1] = 101;
      assertThat(kernels.withinRange(powers, 5, 2, 100)).isFalse();
    }
  }
}
