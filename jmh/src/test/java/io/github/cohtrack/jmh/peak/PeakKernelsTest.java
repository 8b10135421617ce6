package io.github.cohtrack.jmh.peak;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.internal.simd.Kernels;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeakKernelsTest {
  @Test
  void everySumGetsEveryRound() {
    for (PeakKernels twin :
        List.of(Kernels.scalar(PeakKernels.class), Kernels.of(PeakKernels.class))) {
      double[] sums = new double[16 * PeakKernels.CHAINS];
      twin.multiplyAdd(sums, 3, 7);
      assertThat(sums).containsOnly(63);
    }
  }
}
