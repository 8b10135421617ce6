package io.github.cohtrack.fftw.internal.foreign;

import io.github.cohtrack.fftw.FftwSettings.Effort;
import io.github.cohtrack.fftw.internal.BarePlan;
import io.github.cohtrack.fftw.internal.FftwLibrary;
import io.github.cohtrack.fftw.internal.Layout;
import io.github.cohtrack.fftw.internal.NativePlan;
import io.github.cohtrack.fftw.internal.generated.Fftw3;
import io.github.cohtrack.fftw.internal.generated.fftw_write_char_func;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Calls FFTW through the generated bindings. */
public final class ForeignLibrary implements FftwLibrary {
  /**
   * Guards every call but execution, the only one that FFTW makes thread-safe. A string literal is
   * one object in the whole JVM, so copies of this class in other class loaders share the lock, as
   * they share the library.
   */
  static final Object LOCK = "The lock on FFTW's planner";

  /** {@link io.github.cohtrack.fftw.internal.Loader} calls this constructor by reflection. */
  public ForeignLibrary() {}

  @Override
  public void probe(@Nullable Path file) {
    Symbols.probe(file);
  }

  @Override
  public void load(@Nullable Path file) {
    Symbols.load(file);
  }

  @Override
  public String version() {
    // This symbol has no generated binding, because the header gives the array no length and
    // jextract's accessor then throws.
    return Symbols.find("fftw_version").orElseThrow().reinterpret(Integer.MAX_VALUE).getString(0);
  }

  @Override
  public NativePlan plan(int length, int batch, Effort effort, double seconds) {
    return planned(effort, seconds, flags -> new ForeignPlan(length, batch, flags));
  }

  @Override
  public BarePlan barePlan(Layout layout, Effort effort, double seconds) {
    return planned(effort, seconds, flags -> new ForeignBarePlan(layout, flags));
  }

  /** Runs a planner, which takes FFTW's flags, under the lock and the time limit. */
  private static <P> P planned(Effort effort, double seconds, IntFunction<P> planner) {
    int flags =
        switch (effort) {
          case ESTIMATE -> Fftw3.FFTW_ESTIMATE();
          case MEASURE -> Fftw3.FFTW_MEASURE();
          case PATIENT -> Fftw3.FFTW_PATIENT();
          case EXHAUSTIVE -> Fftw3.FFTW_EXHAUSTIVE();
        };
    synchronized (LOCK) {
      // The limit is global, so it is lifted again for whoever else uses FFTW in this process.
      Fftw3.fftw_set_timelimit(Double.isFinite(seconds) ? seconds : Fftw3.FFTW_NO_TIMELIMIT());
      try {
        return planner.apply(flags);
      } finally {
        Fftw3.fftw_set_timelimit(Fftw3.FFTW_NO_TIMELIMIT());
      }
    }
  }

  @Override
  public boolean importWisdom(String wisdom) {
    synchronized (LOCK) {
      try (Arena arena = Arena.ofConfined()) {
        return Fftw3.fftw_import_wisdom_from_string(arena.allocateFrom(wisdom)) != 0;
      }
    }
  }

  /**
   * Uses a callback, because a string from FFTW must go back to the {@code free} of its own C
   * runtime, which on Windows need not be the JVM's.
   */
  @Override
  public String exportWisdom() {
    StringBuilder wisdom = new StringBuilder();
    synchronized (LOCK) {
      try (Arena arena = Arena.ofConfined()) {
        Fftw3.fftw_export_wisdom(
            fftw_write_char_func.allocate((c, unused) -> wisdom.append((char) c), arena),
            MemorySegment.NULL);
      }
    }
    return wisdom.toString();
  }
}
