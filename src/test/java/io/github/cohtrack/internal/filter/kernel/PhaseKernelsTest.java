package io.github.cohtrack.internal.filter.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

@ChecksTwinsOf(PhaseKernels.class)
class PhaseKernelsTest {
  @Test
  void vectorArgumentIsAtan2ToRounding() {
    double[] edges = {0, 1, -1, 0, 0, 1, -1, Double.NaN, 1, 1e-200, 0, 0, 0, 1, -1, 1};
    double[] re =
        DoubleStream.concat(Arrays.stream(edges), Arrays.stream(Noise.white(1001, 1))).toArray();
    double[] im = Noise.white(re.length, 2);
    System.arraycopy(new double[] {0, 0, 0, 1, -1, 1, -1, 1, Double.NaN, 1e-200}, 0, im, 0, 10);
    double[] expected = new double[re.length];
    Arrays.setAll(expected, i -> i == 0 ? Double.NaN : 3 * Math.atan2(im[i], re[i]));
    double[] out = new double[re.length];
    Twins.vector(PhaseKernels.class).argument(new ComplexRow(re, im), 3, out, 0, re.length);
    assertThat(out).containsExactly(expected, within(6e-15));
  }
}
