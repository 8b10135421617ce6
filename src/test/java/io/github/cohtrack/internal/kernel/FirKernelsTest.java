package io.github.cohtrack.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import org.junit.jupiter.api.Test;

class FirKernelsTest {
  @Test
  void scalarDotMatchesAPlainSum() {
    checkDot(Kernels.scalar(FirKernels.class));
  }

  @Test
  void vectorDotMatchesAPlainSum() {
    checkDot(Twins.vector(FirKernels.class));
  }

  private static void checkDot(FirKernels kernels) {
    double[] samples = Noise.white(50, 1);
    for (int count = 1; count < 40; count++) {
      double[] taps = Noise.white(count, count);
      double sum = 0;
      for (int k = 0; k < count; k++) {
        sum += taps[k] * (samples[3 + k] - 0.7);
      }
      assertThat(kernels.dot(taps, samples, 3, 0.7)).isCloseTo(sum, within(1e-13));
    }
  }
}
