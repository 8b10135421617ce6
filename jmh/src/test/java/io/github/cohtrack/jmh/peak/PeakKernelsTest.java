package io.github.cohtrack.jmh.peak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PeakKernelsTest {
  @Test
  void everySumGetsEveryRound() {
    for (PeakKernels twin : List.of(new ScalarPeakKernels(), PeakKernels.forThisJvm())) {
      double[] sums = new double[16 * PeakKernels.CHAINS];
      twin.multiplyAdd(sums, 3, 7);
      assertThat(sums).containsOnly(63);
    }
  }
}
