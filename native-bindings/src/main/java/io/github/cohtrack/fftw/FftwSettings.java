package io.github.cohtrack.fftw;

import io.github.cohtrack.internal.Checks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says where to find FFTW and how hard it plans. The settings are immutable and thread-safe. */
public final class FftwSettings {
  /** How widely FFTW searches for a fast way to do each size of transform. */
  public enum Effort {
    /**
     * FFTW times nothing. It follows saved timings ("wisdom") if it has any, or else a rule of
     * thumb.
     */
    ESTIMATE,
    /** FFTW times the algorithms that are likely to be fastest. */
    MEASURE,
    /** FFTW times many more algorithms than for {@link #MEASURE}. */
    PATIENT,
    /** FFTW also times the algorithms that are unlikely to be fast. */
    EXHAUSTIVE
  }

  final @Nullable Path library;
  final Effort effort;
  final Duration timeLimit;
  final @Nullable Path wisdomFile;

  private FftwSettings(
      @Nullable Path library, Effort effort, Duration timeLimit, @Nullable Path wisdomFile) {
    this.library = library;
    this.effort = effort;
    this.timeLimit = timeLimit;
    this.wisdomFile = wisdomFile;
  }

  /**
   * Returns the defaults: the installed FFTW, {@link Effort#ESTIMATE}, a time limit of 2 s and no
   * wisdom file.
   */
  public static FftwSettings standard() {
    return new FftwSettings(null, Effort.ESTIMATE, Duration.ofSeconds(2), null);
  }

  /**
   * Returns a copy that loads this double-precision library, or the one in this folder. The first
   * library to be opened stays loaded, and later back ends cannot name another.
   */
  public FftwSettings withLibrary(Path library) {
    return new FftwSettings(library.toAbsolutePath(), effort, timeLimit, wisdomFile);
  }

  /**
   * Returns a copy that plans with this effort. Timed plans can differ in rounding from run to run.
   */
  public FftwSettings withEffort(Effort effort) {
    return new FftwSettings(library, Objects.requireNonNull(effort), timeLimit, wisdomFile);
  }

  /**
   * Returns a copy that spends about this long at most on timing one plan, and then takes the best
   * that it has. FFTW looks at the clock only between trials, so it can overrun.
   *
   * @param timeLimit a duration above zero; the default is 2 s
   */
  public FftwSettings withTimeLimit(Duration timeLimit) {
    Checks.positive("The time limit of FFTW's planning, in seconds,", seconds(timeLimit));
    return new FftwSettings(library, effort, timeLimit, wisdomFile);
  }

  /**
   * Returns a copy that keeps FFTW's timings ("wisdom") in this file between runs. The file is read
   * on opening, if it exists, and rewritten whenever a plan has been timed.
   */
  public FftwSettings withWisdomFile(Path wisdomFile) {
    return new FftwSettings(library, effort, timeLimit, wisdomFile.toAbsolutePath());
  }

  /**
   * Returns a new back end, which the caller must close.
   *
   * @throws io.github.cohtrack.InvalidInputException if FFTW cannot run here, or the wisdom file
   *     cannot be used
   */
  public FftwBackend open() {
    return new FftwBackend(this);
  }

  static double seconds(Duration duration) {
    return (double) duration.toSeconds() + duration.toNanosPart() / 1e9;
  }
}
