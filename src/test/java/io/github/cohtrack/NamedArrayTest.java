package io.github.cohtrack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.testing.PlainResult;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class NamedArrayTest {
  private static final List<String> DIMENSIONS = List.of("time", "frequency", "pair");

  @Test
  void valuesAreComputedOnceAndOnlyWhenRead() {
    AtomicInteger computed = new AtomicInteger();
    NamedArray cube =
        NamedArray.of(
            "cube",
            DIMENSIONS,
            new int[] {2, 3, 4},
            () -> new double[24 * computed.incrementAndGet()]);
    Result result =
        new PlainResult("test", Map.of(), List.of(NamedArray.axis("time", new double[2]), cube));

    assertThat(result.array("time").values()).hasSize(2);
    assertThat(result.array("cube").shape()).containsExactly(2, 3, 4);
    assertThat(computed).hasValue(0);
    assertThat(cube.values()).hasSize(24).isSameAs(cube.values());
  }

  @Test
  void aShapeMustFitItsNamesAndItsValues() {
    assertThatThrownBy(
            () -> NamedArray.of("cube", DIMENSIONS, new int[] {2, 3}, () -> new double[6]))
        .hasMessageContaining("each dimension one length");
    assertThatThrownBy(
            NamedArray.of("cube", DIMENSIONS, new int[] {2, 3, 4}, () -> new double[6])::values)
        .hasMessageContaining("do not fill its shape [2, 3, 4]");
  }
}
