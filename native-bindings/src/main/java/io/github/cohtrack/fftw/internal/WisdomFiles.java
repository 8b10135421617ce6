package io.github.cohtrack.fftw.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/**
 * Reads and writes wisdom, FFTW's record of the plans that it has timed. Java does the I/O, because
 * FFTW's own functions give no cause for a failure and mangle file names on Windows.
 */
public final class WisdomFiles {
  /** This is far more than any real wisdom, which takes about 100 bytes an entry. */
  private static final long MOST_BYTES = 64 << 20;

  private WisdomFiles() {}

  /** Adds the file's wisdom to FFTW's. An empty file holds none. */
  public static void load(FftwLibrary library, Path file) {
    try {
      Checks.require(
          Files.size(file) <= MOST_BYTES && accepts(library, Files.readString(file, ISO_8859_1)),
          "%s is not wisdom from this FFTW (%s). Name another file, or delete it and plan again.",
          file,
          library.version());
    } catch (IOException e) {
      throw new InvalidInputException(
          Checks.format(
              "The wisdom file %s cannot be read (%s). Check its name and permissions.", file, e),
          e);
    }
  }

  /** Replaces the file in one step, since other processes may be reading it. */
  public static synchronized void save(FftwLibrary library, Path file) {
    Checks.require(
        !Files.exists(file) || Files.isRegularFile(file),
        "%s is a folder or a device, so it cannot hold wisdom. Name a file.",
        file);
    try {
      // Moving onto a link would replace the link, not what it points to.
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling("wisdom-" + UUID.randomUUID() + ".tmp");
      try {
        Files.writeString(draft, library.exportWisdom(), ISO_8859_1);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          Checks.format(
              "The wisdom file %s cannot be written (%s). Name one in a folder that exists and"
                  + " that you may write to.",
              file, e.getClass().getSimpleName()),
          e);
    }
  }

  private static boolean accepts(FftwLibrary library, String text) {
    return text.isBlank() || library.importWisdom(text);
  }
}
