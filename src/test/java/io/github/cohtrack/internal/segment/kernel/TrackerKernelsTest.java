package io.github.cohtrack.internal.segment.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.simd.RowKernels;
import io.github.cohtrack.internal.spectrum.kernel.SpectrumKernels;
import io.github.cohtrack.internal.ztrack.kernel.TableKernels;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The twins of the segment, row, table and spectrum families. Whole arrays are compared, pads too.
 */
class TrackerKernelsTest {
  private static <K> void assertTwinsAgree(
      Class<K> family, double tolerance, Function<K, List<double[]>> body) {
    List<double[]> actual = body.apply(Twins.vector(family));
    List<double[]> expected = body.apply(Kernels.scalar(family));
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i))
          .as("output %d", i)
          .containsExactly(expected.get(i), within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 17, 128, 251})
  void conditioningAndTapering(int length) {
    assertTwinsAgree(
        SegmentKernels.class,
        1e-10,
        kernels -> {
          double[] rows = Noise.white(PAD + length * LANES + 3, 1);
          double[][] energy = new double[3][LANES];
          double[] spectra = Noise.white(PAD + 2 * length * LANES + 3, 2);
          kernels.rectify(rows, length, energy[0]);
          kernels.removeMean(rows, length, energy[1]);
          kernels.removeSlope(rows, length, energy[2]);
          kernels.taper(rows, Noise.white(length, 3), Noise.white(length, 4), spectra, PAD);
          return List.of(rows, energy[0], energy[1], energy[2], spectra);
        });
  }

  @ParameterizedTest
  @CsvSource({"16, 1", "17, 2", "128, 1", "51, 3"})
  void spectralProducts(int length, int pairs) {
    double[] x = Noise.white(PAD + 2 * pairs * length * LANES, 1);
    double[] y = Noise.white(x.length, 2);
    x[PAD + 2 * LANES] = Double.NaN;
    int bins = (length - 1) / 2;
    assertTwinsAgree(
        SegmentKernels.class,
        1e-8,
        kernels -> {
          double[][] out = new double[5][PAD + (length / 2 + 2) * LANES];
          kernels.power(x, length, pairs, 0, length / 2 + 1, 0.3, out[0]);
          kernels.cross(x, y, length, pairs, bins, out[1], out[2]);
          kernels.logOdds(x, y, length, pairs, bins, out[3]);
          kernels.logOdds(x, x, length, pairs, bins, out[4]);
          return List.of(out);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 8, 9, 16, 63, 65})
  void rows(int count) {
    assertTwinsAgree(
        RowKernels.class,
        1e-12,
        kernels -> {
          double[] a = Noise.white(count + 5, 1);
          double[] b = Noise.white(count + 5, 2);
          double[] sums = {kernels.sum(a, 2, count), kernels.squaredDistance(a, 1, b, 3, count)};
          kernels.moveToward(a, 1, b, 2, 0.3, a, 1, count);
          kernels.moveToward(a, 0, b, 3, 0.6, b, 3, count);
          return List.of(a, b, sums);
        });
  }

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
          return List.of(x, p, q);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 9, 63})
  void tableLookUps(int count) {
    double[] pieces = Noise.white(4 * 20, 1);
    Arrays.fill(pieces, 1, 4, 0);
    Arrays.fill(pieces, pieces.length - 3, pieces.length, 0);
    assertTwinsAgree(
        TableKernels.class,
        1e-8,
        kernels -> {
          double[] row = Noise.white(count + 3, 2);
          row[count / 2 + 1] = Double.longBitsToDouble(0x7ff8_0000_0001_2345L);
          double[] oneByOne = row.clone();
          for (int i = 1; i <= count; i++) {
            kernels.lookUp(pieces, -1, 9, row, i, oneByOne, i, 1);
          }
          kernels.lookUp(pieces, -1, 9, row, 1, row, 1, count);
          assertThat(row).isEqualTo(oneByOne);
          return List.of(row);
        });
  }

  private static double[] positive(int length, long seed) {
    return Arrays.stream(Noise.white(length, seed)).map(Math::exp).toArray();
  }
}
