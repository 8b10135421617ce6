package io.github.cohtrack.jmh.fftw;

import io.github.cohtrack.fftw.FftwSettings.Effort;
import io.github.cohtrack.fftw.internal.FftwLibrary;
import io.github.cohtrack.fftw.internal.Layout;
import io.github.cohtrack.jmh.report.ReportFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Keeps the winners of {@link PlanSearch} in {@code ~/.cache/cohtrack} (or under {@code
 * XDG_CACHE_HOME}), in a folder for each processor and build of FFTW. A file's first line describes
 * the plan, and the rest is FFTW's wisdom. Delete a file to search again.
 */
final class RecipeCache {
  private RecipeCache() {}

  /** Returns the fastest recipe for a batch, whose wisdom FFTW then has. */
  static Recipe fastest(FftwLibrary library, int length, int batch) {
    String machine = library.version() + "-" + ReportFile.processor();
    Path file =
        folder()
            .resolve(machine.replaceAll("[^\\w.]+", " ").strip().replace(' ', '-'))
            .resolve(batch + "x" + length + ".plan");
    Optional<Recipe> cached =
        read(file, length, batch).filter(recipe -> library.importWisdom(recipe.wisdom()));
    if (cached.isPresent()) {
      return cached.get();
    }
    Recipe found = PlanSearch.fastest(library, length, batch);
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, found.description() + "\n" + found.wisdom());
    } catch (IOException e) {
      // This costs only planning time, so it does not stop the benchmark.
      System.err.println("FFTW's plan is not cached: " + e);
    }
    return found;
  }

  /** Returns the recipe in a file, or nothing if the file is missing or damaged. */
  private static Optional<Recipe> read(Path file, int length, int batch) {
    String text;
    try {
      text = Files.readString(file);
    } catch (IOException missing) {
      return Optional.empty();
    }
    String wisdom = text.substring(text.indexOf('\n') + 1);
    for (Layout layout : Layout.all(length, batch)) {
      for (Effort effort : Effort.values()) {
        Recipe recipe = new Recipe(layout, effort, wisdom);
        if (text.startsWith(recipe.description() + "\n")) {
          return Optional.of(recipe);
        }
      }
    }
    return Optional.empty();
  }

  private static Path folder() {
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    return cache.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache", "cohtrack")
        : Path.of(cache, "cohtrack");
  }
}
