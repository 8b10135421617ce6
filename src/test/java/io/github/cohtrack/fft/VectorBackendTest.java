package io.github.cohtrack.fft;

class VectorBackendTest extends FftBackendContract {
  @Override
  protected FftBackend backend() {
    return FftBackend.named("vector");
  }
}
