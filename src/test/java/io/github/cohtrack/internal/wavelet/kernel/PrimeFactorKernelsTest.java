package io.github.cohtrack.internal.wavelet.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.wavelet.kernel.PrimeFactorKernels.POINTS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Distance;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import org.junit.jupiter.api.Test;

@ChecksTwinsOf(PrimeFactorKernels.class)
class PrimeFactorKernelsTest {
  private static final PrimeFactorKernels KERNELS = Twins.vector(PrimeFactorKernels.class);
  private static final int POINT = 2 * LANES;
  private static final int PLANE = 45 * POINT;

  private static double[] area(long seed) {
    return Noise.white(PAD + POINTS * POINT, seed);
  }

  @Test
  void thePassesMakeAnInverseTransform() {
    double[] bins = area(1);
    double[] work = bins.clone();
    KERNELS.eights(work, PAD);
    for (int plane = PAD; plane < work.length; plane += PLANE) {
      KERNELS.nines(work, plane);
      KERNELS.fives(work, plane);
    }
    for (int time = 0; time < POINTS; time++) {
      int lane = time % LANES;
      double re = 0;
      double im = 0;
      for (int place = 0; place < POINTS; place++) {
        int bin = 45 * (place / 45) + 40 * (place / 5 % 9) + 72 * (place % 5);
        double angle = 2 * Math.PI * (bin * time % POINTS) / POINTS;
        int from = PAD + place * POINT + lane;
        re += bins[from] * Math.cos(angle) - bins[from + LANES] * Math.sin(angle);
        im += bins[from] * Math.sin(angle) + bins[from + LANES] * Math.cos(angle);
      }
      int at = PAD + (time % 8 * 45 + time % 9 * 5 + time % 5) * POINT + lane;
      assertThat(Math.hypot(work[at] - re, work[at + LANES] - im)).isLessThan(1e-12);
    }
  }

  @Test
  void theFusedFilterEqualsAFilterAndThenThePass() {
    ComplexRow folded = new ComplexRow(area(1), area(2));
    double[] response = area(3);
    double[] expected = Kernels.padded(POINTS * POINT);
    for (int i = 0; i < 2 * POINTS * LANES; i++) {
      int bin = i / LANES;
      int at = PAD + (bin / 2 % 8 * 45 + bin / 16) * POINT + i % LANES;
      expected[at] += folded.re[PAD + 5 + bin] * response[PAD + i];
      expected[at + LANES] += folded.im[PAD + 5 + bin] * response[PAD + i];
    }
    KERNELS.eights(expected, PAD);
    double[] work = Kernels.padded(POINTS * POINT);
    KERNELS.filterAndEights(folded, 5, response, work, PAD);
    assertThat(Distance.between(work, expected)).isLessThan(1e-13);
  }

  @Test
  void theFusedProductsEqualThePassAndThenProducts() {
    double[] x = area(1);
    double[] y = area(2);
    double[][] fused = {area(3), area(4)};
    double[][] apart = {area(3), area(4)};
    KERNELS.fivesAndProducts(x, y, PAD + PLANE, fused[0], fused[1], PAD + 2 * PLANE);
    KERNELS.fives(x, PAD + PLANE);
    KERNELS.fives(y, PAD + PLANE);
    Kernels.scalar(BlockKernels.class)
        .addProducts(x, PAD + PLANE, y, PAD + PLANE, 45, apart[0], apart[1], PAD + 2 * PLANE);
    assertThat(Distance.between(fused[0], apart[0])).isLessThan(1e-13);
    assertThat(Distance.between(fused[1], apart[1])).isLessThan(1e-13);
  }
}
