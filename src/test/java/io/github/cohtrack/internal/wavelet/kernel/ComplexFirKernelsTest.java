package io.github.cohtrack.internal.wavelet.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(ComplexFirKernels.class)
class ComplexFirKernelsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 9, 31, 32, 33, 101})
  void twinsAgreeAndWriteNothingElse(int count) {
    double[][] vector = run(Twins.vector(ComplexFirKernels.class), count);
    double[][] scalar = run(Twins.plain(ComplexFirKernels.class), count);
    assertThat(vector[0]).containsExactly(scalar[0], within(1e-13));
    assertThat(vector[1]).containsExactly(scalar[1], within(1e-13));
  }

  private static double[][] run(ComplexFirKernels kernels, int count) {
    double[][] out = {Noise.white(count + 5, 1), Noise.white(count + 5, 2)};
    double[] input = Noise.white(17 + count + ComplexFirKernels.OVERRUN, 3);
    int[] offsets = {0, 17, 3, 4, 9};
    kernels.correlate(input, offsets, Noise.white(10, 4), 0.7, out[0], out[1], 2, count);
    return out;
  }
}
