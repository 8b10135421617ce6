package io.github.cohtrack.jmh.fftw;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fftw.internal.FftwLibrary;
import io.github.cohtrack.fftw.internal.WisdomFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Keeps the baseline's measured plans in {@code ~/.cache/cohtrack} (or under {@code
 * XDG_CACHE_HOME}), in a file for each processor and build of FFTW. Plans that were measured on a
 * busy machine may be poor: delete the file to measure again.
 */
final class WisdomCache {
  private final FftwLibrary library;
  private final Path file;

  private WisdomCache(FftwLibrary library, Path file) {
    this.library = library;
    this.file = file;
  }

  /** Gives FFTW the cached wisdom, if there is any. */
  static WisdomCache load(FftwLibrary library) {
    String name = (library.version() + "-" + processor()).replaceAll("[^\\w.]+", "-");
    Path file = folder().resolve(name + ".wisdom");
    if (Files.exists(file)) {
      try {
        WisdomFiles.load(library, file);
      } catch (InvalidInputException e) {
        System.err.println("Planning afresh. " + e.getMessage());
      }
    }
    return new WisdomCache(library, file);
  }

  /** Saves FFTW's wisdom. A failure costs only planning time, so it does not stop the benchmark. */
  void save() {
    try {
      Files.createDirectories(folder());
      WisdomFiles.save(library, file);
    } catch (IOException | InvalidInputException e) {
      System.err.println("FFTW's plans are not cached: " + e);
    }
  }

  private static Path folder() {
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    return cache.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache", "cohtrack")
        : Path.of(cache, "cohtrack");
  }

  /** Names the processor, because machines of several kinds may share a home folder. */
  private static String processor() {
    String architecture = System.getProperty("os.arch", "");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }
}
