package io.github.cohtrack.internal.segment.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.testing.TwinOutputs.assertTwinsAgree;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(SegmentKernels.class)
class SegmentKernelsTest {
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
          double[] level = Noise.white(2 * LANES, 5);
          kernels.rectify(rows, length, level, energy[0]);
          kernels.findLevel(rows, length, level, energy[1]);
          kernels.removeLine(rows, length, level, energy[2]);
          kernels.taper(rows, level, Noise.white(length, 3), Noise.white(length, 4), spectra, PAD);
          return List.of(rows, level, energy[0], energy[1], energy[2], spectra);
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
          kernels.power(x, length, pairs, 0, length / 2 + 1, out[0]);
          kernels.cross(x, y, length, pairs, bins, out[1], out[2]);
          kernels.fisherZ(x, 1, y, 3, length, pairs, bins, out[3], PAD + 1);
          kernels.fisherZ(x, 1, x, 1, length, pairs, bins, out[4], PAD);
          return List.of(out);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 17, 50})
  void evenness(int length) {
    for (int seed = 0; seed < 20; seed++) {
      double[] rows =
          Arrays.stream(Noise.white(PAD + length * LANES, seed))
              .map(v -> Math.rint(4 * v))
              .toArray();
      assertTwinsAgree(
          SegmentKernels.class,
          0,
          kernels -> {
            double[] out = new double[LANES];
            kernels.evenness(rows, length, 16, 0.8, out);
            return List.of(out);
          });
    }
  }
}
