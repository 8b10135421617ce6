package io.github.cohtrack.io.internal.write;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.io.internal.Labels;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all. The bytes go to a hidden file beside the target, which takes
 * the target's place once they are on disk. A failure or Ctrl-C leaves what was there before.
 */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of them. The stream is buffered, and closing it is optional. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Refuses a target that cannot be written, or that is one of the inputs under any name.
   *
   * @param inputs such as {@link Recording#files()}
   * @throws InvalidInputException with the reason
   */
  public static void check(Path target, Collection<Path> inputs) {
    try {
      Path real = resolved(target);
      boolean exists = Files.exists(real);
      Checks.require(
          !exists || Files.isRegularFile(real),
          "Cannot write %s: it is a folder or a device. Give the name of a file.",
          target);
      Path folder = Objects.requireNonNull(real.getParent());
      Checks.require(
          Files.isDirectory(folder),
          "Cannot write %s: there is no folder %s. Create it first.",
          target,
          folder);
      Checks.require(
          Files.isWritable(folder) && (!exists || Files.isWritable(real)),
          "Cannot write %s: permission is denied. Choose another name or folder.",
          target);
      for (Path input : inputs) {
        Checks.require(
            !exists || !Files.exists(input) || !Files.isSameFile(real, input),
            "Writing %s would overwrite the input %s. Choose another name.",
            target,
            input);
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /**
   * Writes or replaces a file. A symbolic link is written through, and permissions are kept.
   *
   * @throws InvalidInputException if it cannot be written, as on a full disk
   */
  public static void write(Path target, Content content) {
    check(target, List.of());
    try {
      Path real = resolved(target);
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path partial = real.resolveSibling(".cohtrack-" + unique + ".tmp");
      Thread cleaner = new Thread(() -> discard(partial));
      unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleaner));
      try {
        fill(partial, real, content);
        Files.move(partial, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        discard(partial);
        unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
      }
    } catch (IOException e) {
      throw failure(target, e);
    } catch (UncheckedIOException e) {
      throw failure(target, Objects.requireNonNull(e.getCause()));
    }
  }

  private static void fill(Path partial, Path replaced, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      copyPermissions(replaced, partial);
      OutputStream out =
          new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            @Override
            public void close() throws IOException {
              flush(); // The channel must stay open until it is forced to disk.
            }
          };
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }

  private static void copyPermissions(Path from, Path to) {
    try {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    } catch (IOException | UnsupportedOperationException ignored) {
      // The file is new, or its file system has no permissions.
    }
  }

  private static Path resolved(Path target) throws IOException {
    return Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
  }

  private static void discard(Path partial) {
    try {
      Files.deleteIfExists(partial);
    } catch (IOException ignored) {
      // The failure that led here is the one to report.
    }
  }

  private static void unlessShuttingDown(Runnable changeHooks) {
    try {
      changeHooks.run();
    } catch (IllegalStateException ignored) {
      // Hooks are fixed by then, and the caller may itself be one that saves its work.
    }
  }

  private static RuntimeException failure(Path target, IOException cause) {
    if (Thread.currentThread().isInterrupted()) {
      return new CancellationException("Writing " + target + " was interrupted.");
    }
    return new InvalidInputException(
        Checks.format(
            "Cannot write %s: %s. Nothing was changed. Free some space, or choose another place.",
            target, Labels.reason(cause)),
        cause);
  }
}
