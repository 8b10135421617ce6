package io.github.cohtrack.fftw.internal;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Checks;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reaches the classes for Java 22 by name, so that an older Java gets a reason, not a crash. */
public final class Loader {
  private static final int FIRST_JAVA = 22;
  private static final String IMPLEMENTATION =
      "io.github.cohtrack.fftw.internal.foreign.ForeignLibrary";

  private Loader() {}

  /** Loads and returns the library in this file, or for null the installed one. */
  public static FftwLibrary load(@Nullable Path file) {
    FftwLibrary library = instantiate();
    library.load(file);
    return library;
  }

  /**
   * Throws what {@link #load} would, but keeps nothing loaded, so another library can still be
   * chosen.
   */
  static void probe(@Nullable Path file) {
    instantiate().probe(file);
  }

  private static FftwLibrary instantiate() {
    int java = Runtime.version().feature();
    Checks.require(
        java >= FIRST_JAVA,
        "FFTW needs Java %d or newer, and this is Java %d. Install a newer JDK and run on that.",
        FIRST_JAVA,
        java);
    try {
      return Class.forName(IMPLEMENTATION)
          .asSubclass(FftwLibrary.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new InvalidInputException(
          Checks.format(
              "This copy of cohtrack was built without its FFTW bindings. Install JDK %d or newer"
                  + " and build it again.",
              FIRST_JAVA),
          e);
    }
  }
}
