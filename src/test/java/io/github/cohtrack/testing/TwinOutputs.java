package io.github.cohtrack.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;

/** Compares what the twins of a kernel family write with what its plain version does. */
public final class TwinOutputs {
  private TwinOutputs() {}

  /** Whole arrays are compared, so a write outside the intended range shows too. */
  public static <K> void assertTwinsAgree(
      Class<K> family, double tolerance, Function<K, List<double[]>> body) {
    List<double[]> actual = body.apply(Twins.vector(family));
    List<double[]> expected = body.apply(Twins.plain(family));
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i))
          .as("output %d", i)
          .containsExactly(expected.get(i), within(tolerance));
    }
  }
}
