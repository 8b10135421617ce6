package io.github.cohtrack.fftw.internal;

import io.github.cohtrack.fftw.FftwSettings.Effort;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The calls into FFTW, declared with types that Java 17 has. {@link Loader} gives the one
 * implementation, which is thread-safe.
 */
public interface FftwLibrary {
  /**
   * Throws what {@link #load} would, but keeps nothing loaded, so another library can still be
   * chosen.
   */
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

  /** Plans likewise in any layout, for the benchmarks. */
  BarePlan barePlan(Layout layout, Effort effort, double seconds);

  /**
   * Adds to FFTW's wisdom, and returns whether it accepted the text. If not, nothing has changed.
   */
  boolean importWisdom(String wisdom);

  String exportWisdom();
}
