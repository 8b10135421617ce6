package io.github.cohtrack.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.simd.Kernels;
import java.util.List;
import java.util.function.Function;

/** Compares what the vector and the scalar twin of a kernel family write. */
public final class TwinOutputs {
  private TwinOutputs() {}

  /** Whole arrays are compared, so a write outside the intended range shows too. */
  public static <K> void assertTwinsAgree(
      Class<K> family, double tolerance, Function<K, List<double[]>> body) {
    List<double[]> actual = body.apply(Twins.vector(family));
    List<double[]> expected = body.apply(Kernels.scalar(family));
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i))
          .as("output %d", i)
          .containsExactly(expected.get(i), within(tolerance));
    }
  }
}
