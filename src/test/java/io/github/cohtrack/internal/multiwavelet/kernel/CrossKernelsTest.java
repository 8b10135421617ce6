package io.github.cohtrack.internal.multiwavelet.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.wavelet.kernel.BlockKernels.GRAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

@ChecksTwinsOf(CrossKernels.class)
class CrossKernelsTest {
  private static final CrossKernels KERNELS = Twins.vector(CrossKernels.class);
  private static final int[] PLACES = {4, 0, 2, 1, 3};

  @Test
  void aQuietPointCountsOnlyWhereItIsUsed() {
    double[] powers = new double[PAD + 2 * LANES * 5];
    Arrays.fill(powers, 1);
    powers[PAD + 2 * LANES * 3 - 1] = 1e-3;
    assertThat(KERNELS.withinRange(powers, 5, PLACES, 3, 100)).isFalse();
    assertThat(KERNELS.withinRange(powers, 5, PLACES, 2, 100)).isTrue();
    powers[PAD + 2 * LANES * 3] = 101;
    assertThat(KERNELS.withinRange(powers, 5, PLACES, 2, 100)).isFalse();
  }

  @Test
  void coherenceAndDirectionFollowTheirDefinitions() {
    double[] powers = Noise.white(PAD + 2 * LANES * 5, 1);
    double[] cross = Noise.white(powers.length, 2);
    double[][] maps = new double[4][2 + 19 * GRAIN];
    double[][] expected = new double[4][2 + 19 * GRAIN];
    KERNELS.storeCoherence(powers, cross, PLACES, 1, 2, 0.3, maps, 2, 19);
    for (int i = 0; i < GRAIN * LANES; i++) {
      int at = PAD + 2 * LANES * PLACES[1 + i / LANES] + i % LANES;
      int cell = 2 + 19 * (i / LANES) + i % LANES;
      double re = cross[at];
      double im = cross[at + LANES];
      expected[0][cell] =
          Math.min(1, (re * re + im * im) / Math.abs(powers[at] * powers[at + LANES]));
      expected[1][cell] = Math.copySign(1 - re / (Math.abs(re) + Math.abs(im)), im);
      expected[2][cell] = 2 * Math.abs(powers[at]);
      expected[3][cell] = 0.3 * Math.abs(powers[at + LANES]);
    }
    for (int map = 0; map < 4; map++) {
      assertThat(maps[map]).containsExactly(expected[map], within(1e-14));
    }
  }
}
