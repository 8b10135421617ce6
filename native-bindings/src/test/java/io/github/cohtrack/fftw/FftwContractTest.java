package io.github.cohtrack.fftw;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftBackendContract;
import org.junit.jupiter.api.BeforeEach;

/** The contract, on the back end that users get by name. */
class FftwContractTest extends FftBackendContract {
  @BeforeEach
  void requireFftw() {
    Installed.requireFftw();
  }

  @Override
  protected FftBackend backend() {
    return FftBackend.named("fftw");
  }
}
