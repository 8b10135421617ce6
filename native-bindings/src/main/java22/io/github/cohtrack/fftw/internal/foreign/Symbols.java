package io.github.cohtrack.fftw.internal.foreign;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fftw.internal.LibraryNames;
import io.github.cohtrack.internal.Checks;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds and loads FFTW. The generated bindings keep its addresses for good, so a JVM can use only
 * one copy.
 */
public final class Symbols {
  private static final List<String> NEEDED =
      List.of(
          "fftw_plan_many_dft",
          "fftw_execute_dft",
          "fftw_destroy_plan",
          "fftw_malloc",
          "fftw_free",
          "fftw_set_timelimit",
          "fftw_export_wisdom",
          "fftw_import_wisdom_from_string",
          "fftw_version");

  private static final LibraryNames NAMES = LibraryNames.of(System.getProperty("os.name", ""));

  private record Library(String name, SymbolLookup symbols) {
    long address() {
      return symbols.find(NEEDED.getFirst()).orElseThrow().address();
    }
  }

  private static volatile @Nullable Library loaded;

  private Symbols() {}

  /** Looks a symbol up in the loaded library. The generated bindings call this. */
  public static Optional<MemorySegment> find(String name) {
    return Objects.requireNonNull(loaded, "FFTW is not loaded yet").symbols().find(name);
  }

  static synchronized void load(@Nullable Path file) {
    // Trying first means that a wrong library does not stay in the process.
    probe(file);
    if (loaded == null) {
      loaded = open(file, Arena.global());
    }
  }

  static synchronized void probe(@Nullable Path file) {
    Library current = loaded;
    if (current != null && file == null) {
      return;
    }
    try (Arena arena = Arena.ofConfined()) {
      Library wanted = open(file, arena);
      // Addresses tell whether two names lead to one library.
      if (current != null && current.address() != wanted.address()) {
        throw Checks.invalid(
            "FFTW is already loaded from %s, so %s cannot be. Name the library before the first"
                + " use, or use a new JVM.",
            current.name(), wanted.name());
      }
    }
  }

  private static Library open(@Nullable Path file, Arena arena) {
    requireLinker();
    List<String> candidates = file == null ? NAMES.candidates() : candidatesAt(file);
    for (String name : candidates) {
      SymbolLookup symbols = tryOpen(name, arena);
      if (symbols != null) {
        for (String symbol : NEEDED) {
          Checks.require(
              symbols.find(symbol).isPresent(),
              "%s lacks %s, so it is not FFTW 3 in double precision. %s",
              name,
              symbol,
              NAMES.remedy());
        }
        return new Library(name, symbols);
      }
    }
    throw file == null
        ? Checks.invalid(
            "FFTW's library (%s) was not found. %s",
            String.join(" or ", NAMES.files()), NAMES.remedy())
        : Checks.invalid(
            "%s is not a shared library for this system (%s), or needs one that is missing. %s",
            candidates.getFirst(), System.getProperty("os.arch"), NAMES.remedy());
  }

  private static List<String> candidatesAt(Path place) {
    List<Path> files =
        Files.isDirectory(place)
            ? NAMES.files().stream().map(place::resolve).toList()
            : List.of(place);
    List<String> present =
        files.stream().filter(Files::exists).map(f -> f.toAbsolutePath().toString()).toList();
    Checks.require(!present.isEmpty(), "There is no FFTW library at %s. %s", place, NAMES.remedy());
    return present;
  }

  private static @Nullable SymbolLookup tryOpen(String name, Arena arena) {
    try {
      return SymbolLookup.libraryLookup(name, arena);
    } catch (IllegalArgumentException notLoadable) {
      return null;
    } catch (IllegalCallerException e) {
      Module module = Symbols.class.getModule();
      throw new InvalidInputException(
          Checks.format(
              "This JVM forbids native calls. Start it with --enable-native-access=%s.",
              module.isNamed() ? module.getName() : "ALL-UNNAMED"),
          e);
    }
  }

  private static void requireLinker() {
    String problem = "The FFTW bindings need a 64-bit JVM that can call C. Install such a JDK.";
    try {
      if (!(Linker.nativeLinker().canonicalLayouts().get("size_t") instanceof ValueLayout.OfLong)) {
        throw new InvalidInputException(problem);
      }
    } catch (UnsupportedOperationException e) {
      throw new InvalidInputException(problem, e);
    }
  }
}
