package io.github.cohtrack.fftw.internal;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.fftw.FftwBackend;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The back end that {@link java.util.ServiceLoader} finds, set up by system properties. It touches
 * nothing native until it is asked to, and is never closed.
 */
public final class FftwProvider implements FftBackend {
  /** All instances share one back end. Nobody closes them, so one for each would leak its plans. */
  private static @Nullable FftwBackend shared;

  /** The service loader needs a public constructor. */
  public FftwProvider() {}

  @Override
  public String name() {
    return "fftw";
  }

  @Override
  public Optional<String> unavailableReason() {
    try {
      FftwProperties properties = new FftwProperties(System.getProperties());
      properties.settings();
      Loader.probe(properties.library());
      return Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public FftPlan plan(int length, int batch) {
    return shared().plan(length, batch);
  }

  private static synchronized FftwBackend shared() {
    if (shared == null) {
      shared = new FftwProperties(System.getProperties()).settings().open();
    }
    return shared;
  }
}
