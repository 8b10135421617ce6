package io.github.cohtrack.fft;

class AutoBackendTest extends FftBackendContract {
  @Override
  protected FftBackend backend() {
    return FftBackend.named("auto");
  }
}
