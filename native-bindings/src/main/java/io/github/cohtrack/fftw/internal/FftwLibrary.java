package io.github.cohtrack.fftw.internal;

import io.github.cohtrack.fftw.FftwSettings.Effort;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** FFTW in types that Java 17 has. Thread-safe; {@link Loader} gives the one implementation. */
public interface FftwLibrary {
  /** Throws what {@link #load} would, but leaves the choice of library open. */
  void probe(@Nullable Path file);

  /** Loads this file, or for null the installed library, for as long as the JVM runs. */
  void load(@Nullable Path file);

  String version();

  /**
   * Plans forward transforms, out of place.
   *
   * @param seconds the time limit, or infinity
   */
  NativePlan plan(int length, int batch, Effort effort, double seconds);

  /** Whether FFTW accepted the text. If not, its wisdom is unchanged. */
  boolean importWisdom(String wisdom);

  String exportWisdom();
}
