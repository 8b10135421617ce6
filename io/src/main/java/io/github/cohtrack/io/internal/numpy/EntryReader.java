package io.github.cohtrack.io.internal.numpy;

import io.github.cohtrack.io.internal.Bytes;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads the entries of an archive through one stream at a time, so none is held in memory. */
final class EntryReader implements Closeable {
  /**
   * If no more than this is left of an entry, the rest is read so that its checksum can be tested.
   */
  private static final int TAIL_BYTES = 1 << 22;

  private final ZipFile zip;
  private final CRC32 checksum = new CRC32();
  private final byte[] scratch = new byte[1 << 14];
  private InputStream stream = InputStream.nullInputStream();
  private @Nullable ZipEntry current;
  private long position;

  EntryReader(ZipFile zip) {
    this.zip = zip;
  }

  Bytes bytesOf(ZipEntry entry) {
    return new Bytes() {
      @Override
      public long size() {
        return entry.getSize();
      }

      @Override
      public void read(long from, byte[] into, int length) throws IOException {
        moveTo(entry, from);
        take(into, length);
      }

      @Override
      public void verify() throws IOException {
        if (entry.equals(current) && entry.getSize() - position <= TAIL_BYTES) {
          moveTo(entry, entry.getSize());
          if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("the checksum of " + entry.getName() + " is wrong");
          }
        }
      }
    };
  }

  private void moveTo(ZipEntry entry, long target) throws IOException {
    if (!entry.equals(current) || target < position) {
      stream.close();
      stream = zip.getInputStream(entry);
      current = entry;
      position = 0;
      checksum.reset();
    }
    while (position < target) {
      take(scratch, (int) Math.min(scratch.length, target - position));
    }
  }

  private void take(byte[] into, int length) throws IOException {
    int got = stream.readNBytes(into, 0, length);
    checksum.update(into, 0, got);
    position += got;
    if (got < length) {
      throw new EOFException();
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
