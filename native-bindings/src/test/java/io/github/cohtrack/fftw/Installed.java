package io.github.cohtrack.fftw;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import io.github.cohtrack.fftw.internal.FftwProvider;

/** Guards the tests that need FFTW. */
final class Installed {
  private Installed() {}

  /** Skips the test if FFTW cannot run, or fails it under -Dcohtrack.test.requireFftw=true. */
  static void requireFftw() {
    new FftwProvider()
        .unavailableReason()
        .ifPresent(
            reason -> {
              if (Boolean.getBoolean("cohtrack.test.requireFftw")) {
                fail("FFTW is required. " + reason);
              }
              abort(reason);
            });
  }
}
