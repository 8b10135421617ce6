package io.github.cohtrack.internal.wavelet.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(WaveletKernels.class)
class WaveletKernelsTest {
  /** Noise, so that every output starts dirty, and a stray write shows. */
  private static double[] series(int points, long seed) {
    return Noise.white(PAD + 2 * LANES * (points + 1), seed);
  }

  private static ComplexRow spectrum(int count, long seed) {
    ComplexRow spectrum = ComplexRow.withVectorRoom(count);
    System.arraycopy(Noise.white(count, seed), 0, spectrum.re, 0, count);
    System.arraycopy(Noise.white(count, -seed), 0, spectrum.im, 0, count);
    return spectrum;
  }

  private static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  private static void assertTwinsAgree(Function<WaveletKernels, double[]> run) {
    assertThat(run.apply(Twins.vector(WaveletKernels.class)))
        .containsExactly(run.apply(Twins.plain(WaveletKernels.class)), within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "1,3,40", "7,0,7", "7,5,6", "16,3,5", "16,35,49", "5,4,23", "12,12,1"})
  void spectraAgreeWhetherPaddedWrappedOrFolded(int points, int firstBin, int bins) {
    assertTwinsAgree(
        kernels -> {
          double[] out = series(points, 1);
          kernels.filter(spectrum(bins, 2), series(bins, 3), firstBin, bins, out, points);
          return out;
        });
    assertTwinsAgree(
        kernels -> {
          double[] x = series(points, 1);
          double[] y = series(points, 2);
          kernels.filterBoth(
              spectrum(bins, 3), spectrum(bins, 4), series(bins, 5), firstBin, bins, x, y, points);
          return joined(x, y);
        });
    assertTwinsAgree(
        kernels -> {
          double[] out = series(points, 1);
          ComplexRow factors = spectrum(2 * bins, 2);
          kernels.resample(series(2 * bins, 3), 2 * bins, factors, bins - 1, out, points);
          return out;
        });
    assertTwinsAgree(
        kernels -> {
          int end = firstBin + bins;
          ComplexRow out = spectrum(end, 1);
          ComplexRow twiddles = ComplexRow.phasors(0, end, -1, 97);
          int column = bins + LANES;
          kernels.lastButterfly(series(2 * column, 2), column, twiddles, firstBin, bins, out);
          return joined(Arrays.copyOf(out.re, end), Arrays.copyOf(out.im, end));
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 13})
  void productsAndCoherenceAgree(int points) {

    assertTwinsAgree(
        kernels -> {
          double[] powers = series(points, 1);
          double[] cross = series(points, 2);
          kernels.addProducts(series(points, 3), series(points, 4), points, true, powers, cross);
          kernels.addProducts(series(points, 5), series(points, 6), points, false, powers, cross);
          kernels.toCoherence(powers, cross, points, 2, 0.3);
          return joined(powers, cross);
        });
  }

  @Test
  void storesOnlyItsOwnLanes() {
    for (int lanes = 1; lanes <= LANES; lanes++) {
      int width = lanes;
      assertTwinsAgree(
          kernels -> {
            double[] re = Noise.white(2 + 4 * 11 + width, 1);
            double[] im = re.clone();
            kernels.store(series(5, 2), 5, width, re, im, 2, 11);
            return joined(re, im);
          });
    }
  }

  @Test
  void aQuietPointCountsOnlyWhereItIsUsed() {
    for (WaveletKernels kernels :
        new WaveletKernels[] {
          Twins.plain(WaveletKernels.class), Twins.vector(WaveletKernels.class)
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
