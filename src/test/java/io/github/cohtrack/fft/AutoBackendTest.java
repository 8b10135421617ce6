package io.github.cohtrack.fft;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Engine;
import org.junit.jupiter.api.Test;

class AutoBackendTest extends FftBackendContract {
  @Override
  protected FftBackend backend() {
    return FftBackend.named("auto");
  }

  @Test
  void isTheDefault() {
    assertThat(Engine.standard().fft()).isSameAs(FftBackend.standard()).isSameAs(backend());
  }

  @Test
  void usesTheVectorBackEndsOwnPlansWhereItHasThem() {
    for (int length : new int[] {128, 160, 250, 500, 1000}) {
      assertThat(backend().plan(length, 8)).isSameAs(FftBackend.named("vector").plan(length, 8));
    }
  }
}
