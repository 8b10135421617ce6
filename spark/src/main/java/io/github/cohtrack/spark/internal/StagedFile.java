package io.github.cohtrack.spark.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written under a name of its own, then renamed. Renaming one file shows all of it
 * or nothing, also on object stores. Two attempts at one target hold the same rows, so it does not
 * matter whether the file system lets the first or the last win.
 */
final class StagedFile implements OutputFile, AutoCloseable {
  private final FileSystem files;
  private final Path temporary;
  private final Path target;
  private @Nullable PositionOutputStream out;
  private boolean moved;

  StagedFile(FileSystem files, Path staging, Path target) {
    this.files = files;
    this.target = target;
    temporary = new Path(staging, target.getName() + "." + UUID.randomUUID());
  }

  @Override
  public PositionOutputStream create(long blockSizeHint) throws IOException {
    out = HadoopStreams.wrap(open());
    return out;
  }

  /** Without its native library, Hadoop would start a chmod process for every local file. */
  private FSDataOutputStream open() throws IOException {
    if (!Locations.isLocal(temporary)) {
      return files.create(temporary, true);
    }
    Files.createDirectories(Locations.onDisk(temporary.getParent()));
    OutputStream stream = Files.newOutputStream(Locations.onDisk(temporary));
    return new FSDataOutputStream(new BufferedOutputStream(stream), null);
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSizeHint) throws IOException {
    return create(blockSizeHint);
  }

  @Override
  public boolean supportsBlockSize() {
    return false;
  }

  @Override
  public long defaultBlockSize() {
    return 0;
  }

  /** Call this once the stream is closed. */
  void commit() throws IOException {
    out = null;
    try {
      moved = files.rename(temporary, target);
    } catch (IOException e) {
      if (!files.exists(target)) {
        throw e;
      }
    }
    if (!moved && !files.exists(target)) {
      throw new IOException("Cannot rename " + temporary + " to " + target + ".");
    }
  }

  @Override
  public void close() {
    try {
      if (out != null) {
        out.close();
      }
      if (!moved) {
        files.delete(temporary, false);
      }
    } catch (IOException leftBehind) {
      // The driver empties the staging folder.
    }
  }
}
