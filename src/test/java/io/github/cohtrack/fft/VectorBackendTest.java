package io.github.cohtrack.fft;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VectorBackendTest extends FftBackendContract {
  @Override
  protected FftBackend backend() {
    return FftBackend.named("vector");
  }

  @Test
  void handsOtherLengthsOnToJTransforms() {
    assertThat(backend().plan(77, 8)).isSameAs(FftBackend.named("jtransforms").plan(77, 8));
    assertThat(backend().plan(80, 8)).isNotSameAs(FftBackend.named("jtransforms").plan(80, 8));
  }
}
