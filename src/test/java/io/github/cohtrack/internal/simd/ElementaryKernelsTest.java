package io.github.cohtrack.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

@ChecksTwinsOf(ElementaryKernels.class)
class ElementaryKernelsTest {
  private static final double[] SPECIAL = {
    0,
    -0.0,
    1,
    -1,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MIN_VALUE,
    -Double.MIN_VALUE,
    -Double.MIN_NORMAL,
    -Double.MAX_VALUE,
    Double.longBitsToDouble(-1),
    Double.longBitsToDouble(Long.MAX_VALUE),
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    1 + 1e-12,
    Math.sqrt(0.5),
    -708,
    -708.7,
    -708.8,
    -709,
    709.4,
    709.5,
    710
  };

  private interface Function {
    void apply(ElementaryKernels kernels, double[] values, int offset, int count);
  }

  @Test
  void log() {
    assertTwinsAgree(
        ElementaryKernels::log, Arrays.stream(Noise.white(5001, 1)).map(g -> Math.exp(g * g * g)));
  }

  @Test
  void exp() {
    assertTwinsAgree(
        ElementaryKernels::exp, Arrays.stream(Noise.white(5001, 2)).map(g -> 20 * g * g * g));
  }

  private static void assertTwinsAgree(Function function, DoubleStream ordinary) {
    double[] input = DoubleStream.concat(Arrays.stream(SPECIAL), ordinary).toArray();
    ElementaryKernels vector = Twins.vector(ElementaryKernels.class);
    double[] expected = input.clone();
    double[] inVectors = input.clone();
    double[] inTails = input.clone();
    function.apply(Twins.plain(ElementaryKernels.class), expected, 0, input.length);
    function.apply(vector, inVectors, 0, input.length);
    for (int i = 0; i < input.length; i++) {
      function.apply(vector, inTails, i, 1);
      if (Double.compare(inVectors[i], expected[i]) != 0) {
        assertThat(Math.abs(inVectors[i] - expected[i]) / Math.ulp(expected[i]))
            .as("units of the last place at %s", input[i])
            .isLessThanOrEqualTo(4);
      }
    }
    assertThat(inTails).isEqualTo(inVectors);
  }
}
