package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Loads other modules' back ends. One that is broken is listed as such and spoils no other. */
final class Providers {
  /**
   * ServiceLoader does not promise to move on after an error, so without a limit the search might
   * never end.
   */
  private static final int MAX_FAILURES = 32;

  private Providers() {}

  static List<FftBackend> load(ClassLoader loader) {
    List<FftBackend> found = new ArrayList<>();
    Iterator<FftBackend> providers = ServiceLoader.load(FftBackend.class, loader).iterator();
    for (int failures = 0; failures < MAX_FAILURES; ) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        FftBackend backend = providers.next();
        Objects.requireNonNull(backend.name(), () -> backend.getClass() + " has no name");
        found.add(backend);
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures++;
        found.add(new UnavailableBackend("broken-" + failures, describe(e)));
      }
    }
    return found;
  }

  private static String describe(Throwable failure) {
    String cause = failure.getCause() == null ? "" : ", caused by " + failure.getCause();
    return "a provider failed to load ("
        + failure
        + cause
        + "); mend its jar or take it off the class path";
  }
}
