package io.github.cohtrack.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.internal.simd.ComplexRow;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TwinsTest {
  /** The smallest family of kernels. */
  public interface Family extends Consumer<ComplexRow> {}

  @Test
  void oneDifferentBitDeepInAnArgumentFails() {
    ComplexRow row = new ComplexRow(new double[2], new double[2]);
    Family one = values -> values.im[1] += 1;

    Twins.checked(Family.class, one, one).accept(row);

    assertThat(row.im).containsExactly(0, 1);
    Family nearly = values -> values.im[1] = Math.nextUp(values.im[1] + 1);
    assertThatThrownBy(() -> Twins.checked(Family.class, one, nearly).accept(row))
        .hasMessageContaining("the twins of accept");
  }
}
