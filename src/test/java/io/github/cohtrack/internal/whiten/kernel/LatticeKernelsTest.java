package io.github.cohtrack.internal.whiten.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.whiten.kernel.LatticeKernels.GROUP;
import static io.github.cohtrack.testing.TwinOutputs.assertTwinsAgree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(LatticeKernels.class)
class LatticeKernelsTest {
  private static double[] advanced(LatticeKernels kernels, int rows) {
    double[] forward = Noise.white(PAD + (rows + 2) * GROUP, 1);
    double[] backward = Noise.white(PAD + rows * GROUP, 2);
    double[] sums = new double[3 + 2 * GROUP];
    kernels.advance(forward, PAD + GROUP, backward, rows, -0.7, sums, 3);
    return Stream.of(forward, backward, sums).flatMapToDouble(Arrays::stream).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 37})
  void theTwinsAdvanceAlike(int rows) {
    assertThat(advanced(Twins.vector(LatticeKernels.class), rows))
        .containsExactly(advanced(Twins.plain(LatticeKernels.class), rows), within(1e-12));
  }

  /** The reflections 0.5 and -0.4 give the taps 1, 0.3 and -0.4, here at lags -1 to 1. */
  @Test
  void theResponseIsThatOfTheTaps() {
    for (LatticeKernels kernels :
        List.of(Twins.plain(LatticeKernels.class), Twins.vector(LatticeKernels.class))) {
      double[] cos =
          IntStream.range(0, PAD + 2 * GROUP).mapToDouble(k -> Math.cos(0.1 * k)).toArray();
      double[] sin = IntStream.range(0, cos.length).mapToDouble(k -> Math.sin(0.1 * k)).toArray();
      double[] re = new double[cos.length];
      double[] im = new double[cos.length];
      Arrays.fill(re, 1);
      kernels.respond(0.5, cos, sin, re, im);
      kernels.respond(-0.4, cos, sin, re, im);
      for (int k = PAD; k < re.length; k++) {
        assertThat(re[k]).isCloseTo(0.3 + 0.6 * Math.cos(0.2 * k), within(1e-14));
        assertThat(im[k]).isCloseTo(1.4 * Math.sin(0.2 * k), within(1e-14));
      }
    }
  }

  @Test
  void centringRoundsToTheStepsOfTheRounder() {
    assertTwinsAgree(
        LatticeKernels.class,
        0,
        kernels -> {
          double[] values = Noise.white(40, 1);
          double[] out = new double[40];
          kernels.centre(values, 3, 0.3, 0x1.8p52, out, 2, 35);
          assertThat(out[2]).isCloseTo(Math.rint(values[3] - 0.3), within(0.0));
          return List.of(out);
        });
  }
}
