package io.github.cohtrack.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Bytes that can be read at any position. Reading forwards is fastest, since they may be
 * compressed.
 */
public interface Bytes {
  long size();

  /** Fills the start of an array, or throws EOFException. */
  void read(long position, byte[] into, int length) throws IOException;

  /** After a pass through the bytes, tests their checksum if they have one and that is cheap. */
  default void verify() throws IOException {}

  /** Reads bytes into a new little-endian buffer. */
  default ByteBuffer buffer(long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    read(position, bytes, length);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Reads bytes as text, with one character for each byte. */
  default String text(long position, int length) throws IOException {
    return new String(buffer(position, length).array(), StandardCharsets.ISO_8859_1);
  }
}
