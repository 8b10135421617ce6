package io.github.cohtrack.spark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * An executor's copies of remote files, since the readers need random access. Tasks that work on
 * one recording share a copy, and the latest idle one is kept for the next block.
 */
final class LocalCopies {
  private static final Map<String, Copy> IN_USE = new HashMap<>();
  private static @Nullable Copy idle;

  private LocalCopies() {}

  /** A folder that lasts at least until it is closed. */
  static Copy acquire(String key) throws IOException {
    synchronized (IN_USE) {
      Copy copy = IN_USE.get(key);
      if (copy == null && idle != null && idle.key.equals(key) && Files.exists(idle.folder)) {
        copy = idle;
        idle = null;
      }
      if (copy == null) {
        Path scratch = Path.of(SparkFiles.getRootDirectory()).toAbsolutePath();
        copy = new Copy(key, Files.createTempDirectory(scratch, "cohtrack-"));
      }
      IN_USE.put(key, copy);
      copy.users++;
      return copy;
    }
  }

  /** Fetches the bytes of a file. */
  interface Source {
    InputStream open() throws IOException;
  }

  static final class Copy implements AutoCloseable {
    private final String key;
    private final Path folder;
    private final Map<String, Stamp> fetched = new HashMap<>();
    private int users;

    private Copy(String key, Path folder) {
      this.key = key;
      this.folder = folder;
      folder.toFile().deleteOnExit();
    }

    Path folder() {
      return folder;
    }

    /** Brings the copy of one file up to this state. */
    synchronized void fetch(Stamp file, Source source) throws IOException {
      if (file.equals(fetched.get(file.name()))) {
        return;
      }
      Path target = folder.resolve(file.name());
      fetched.remove(file.name());
      Files.deleteIfExists(target);
      if (file.exists()) {
        target.toFile().deleteOnExit();
        try (InputStream in = source.open()) {
          Files.copy(in, target);
        }
      }
      fetched.put(file.name(), file);
    }

    @Override
    public void close() {
      synchronized (IN_USE) {
        if (--users == 0) {
          IN_USE.remove(key);
          if (idle != null) {
            FileUtil.fullyDelete(idle.folder.toFile());
          }
          idle = this;
        }
      }
    }
  }
}
