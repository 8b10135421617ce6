package io.github.cohtrack.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cohtrack.internal.Checks;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** Hadoop paths, without the traps that odd file names find in them. */
final class Locations {
  private static final Pattern SCHEME = Pattern.compile("^[A-Za-z][A-Za-z0-9+.-]*:/");

  private Locations() {}

  /** What a user typed, in full. A colon starts a scheme only if a slash follows. */
  static Path qualified(String text, Configuration conf) throws IOException {
    Checks.require(!text.isBlank(), "A path is empty. Give a folder, file or glob.");
    Path path = SCHEME.matcher(text).find() ? new Path(text) : new Path(null, null, text);
    return fileSystem(path, conf).makeQualified(path);
  }

  static Path child(Path folder, String name) {
    return new Path(folder, new Path(null, null, name));
  }

  /**
   * Local files are used without Hadoop's checksum files: those would make a rename two steps, and
   * cannot be named after a file with a colon.
   */
  static FileSystem fileSystem(Path path, Configuration conf) throws IOException {
    FileSystem files = path.getFileSystem(conf);
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }

  static boolean isLocal(Path qualified) {
    return "file".equals(qualified.toUri().getScheme());
  }

  static java.nio.file.Path onDisk(Path local) {
    return new File(local.toUri().getPath()).toPath();
  }

  static Optional<FileStatus> status(FileSystem files, Path path) throws IOException {
    try {
      return Optional.of(files.getFileStatus(path));
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    }
  }

  /** The entries of a folder; none if it is absent. */
  static List<FileStatus> list(FileSystem files, Path folder) throws IOException {
    try {
      return List.of(files.listStatus(folder));
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  /** Hexadecimal digits that stand for a text in a file's name. */
  static String digest(String text, int bytes) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}
