package io.github.cohtrack.spark.internal;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.TaskContext;

/**
 * The local disk under the scheme {@code remote}, so that the job treats it as it would HDFS. Like
 * HDFS, it never renames onto an existing file. It notes who opens what, and can be made to fail.
 */
public final class RemoteFiles extends RawLocalFileSystem {
  static final Set<String> OPENED_BY_DRIVER = ConcurrentHashMap.newKeySet();
  static final Map<String, Integer> OPENED_BY_TASKS = new ConcurrentHashMap<>();

  /** From a file's name to how many more times opening it fails. */
  static final Map<String, Integer> FAULTS = new ConcurrentHashMap<>();

  static volatile Predicate<String> failsToRename = target -> false;

  static void reset() {
    OPENED_BY_DRIVER.clear();
    OPENED_BY_TASKS.clear();
    FAULTS.clear();
    failsToRename = target -> false;
  }

  @Override
  public URI getUri() {
    return URI.create("remote:///");
  }

  @Override
  public String getScheme() {
    return "remote";
  }

  /** The local status would look up its owner lazily, through a {@code file:} address. */
  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus s = super.getFileStatus(path);
    return new FileStatus(
        s.getLen(), s.isDirectory(), 1, s.getBlockSize(), s.getModificationTime(), s.getPath());
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    if (TaskContext.get() == null) {
      OPENED_BY_DRIVER.add(path.getName());
    } else {
      OPENED_BY_TASKS.merge(path.getName(), 1, Integer::sum);
    }
    if (FAULTS.merge(path.getName(), -1, Integer::sum) >= 0) {
      throw new IOException("connection reset");
    }
    return super.open(path, bufferSize);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (failsToRename.test(to.toString())) {
      throw new IOException("quota exceeded");
    }
    return !exists(to) && super.rename(from, to);
  }
}
