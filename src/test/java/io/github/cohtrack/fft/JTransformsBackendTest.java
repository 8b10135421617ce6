package io.github.cohtrack.fft;

class JTransformsBackendTest extends FftBackendContract {
  @Override
  protected FftBackend backend() {
    return FftBackend.named("jtransforms");
  }
}
