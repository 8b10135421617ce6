package io.github.cohtrack.io.internal.matlab;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.types.Source;

/**
 * Feeds the MAT File Library from a stream. The library's own sources make JDK 24 warn about
 * sun.misc.Unsafe.
 */
final class StreamSource implements Source {
  private final InputStream stream;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private long position;

  StreamSource(InputStream stream) {
    this.stream = new BufferedInputStream(stream);
  }

  @Override
  public Source readInflated(int length, int bufferSize) {
    long end = position + length;
    InputStream deflated =
        new InputStream() {
          @Override
          public int read() throws IOException {
            return position < end ? readByte() & 0xff : -1;
          }

          @Override
          public int read(byte[] into, int offset, int most) throws IOException {
            int count = (int) Math.min(most, end - position);
            readBytes(into, offset, count);
            return count == 0 && most > 0 ? -1 : count;
          }
        };
    return new StreamSource(new InflaterInputStream(deflated)).order(order);
  }

  /** Reading past the last byte makes zlib test its checksum. */
  @Override
  public void close() throws IOException {
    try (stream) {
      stream.read();
    } catch (EOFException withoutChecksum) {
      // Some old writers leave it out.
    }
  }

  @Override
  public boolean isMutatedByChildren() {
    return true;
  }

  @Override
  public Source order(ByteOrder order) {
    this.order = order;
    return this;
  }

  @Override
  public ByteOrder order() {
    return order;
  }

  @Override
  public long getPosition() {
    return position;
  }

  @Override
  public void skip(long count) throws IOException {
    stream.skipNBytes(count);
    position += count;
  }

  @Override
  public void readBytes(byte[] into, int offset, int count) throws IOException {
    // Read in pieces, since a file's stream allocates a native buffer as large as each read.
    for (int done = 0, piece; done < count; done += piece) {
      piece = Math.min(count - done, 1 << 20);
      if (stream.readNBytes(into, offset + done, piece) < piece) {
        throw new EOFException();
      }
    }
    position += count;
  }

  @Override
  @SuppressWarnings("ByteBufferBackingArray") // Every buffer comes from BoundedReader's heap.
  public void readByteBuffer(ByteBuffer into) throws IOException {
    readBytes(into.array(), into.arrayOffset() + into.position(), into.remaining());
    into.position(into.limit());
  }

  private ByteBuffer next(int count) throws IOException {
    byte[] bytes = new byte[count];
    readBytes(bytes, 0, count);
    return ByteBuffer.wrap(bytes).order(order);
  }

  @Override
  public byte readByte() throws IOException {
    return next(1).get();
  }

  @Override
  public short readShort() throws IOException {
    return next(Short.BYTES).getShort();
  }

  @Override
  public void readShorts(short[] into, int offset, int count) throws IOException {
    next(Math.multiplyExact(count, Short.BYTES)).asShortBuffer().get(into, offset, count);
  }

  @Override
  public int readInt() throws IOException {
    return next(Integer.BYTES).getInt();
  }

  @Override
  public void readInts(int[] into, int offset, int count) throws IOException {
    next(Math.multiplyExact(count, Integer.BYTES)).asIntBuffer().get(into, offset, count);
  }

  @Override
  public long readLong() throws IOException {
    return next(Long.BYTES).getLong();
  }

  @Override
  public void readLongs(long[] into, int offset, int count) throws IOException {
    next(Math.multiplyExact(count, Long.BYTES)).asLongBuffer().get(into, offset, count);
  }

  @Override
  public float readFloat() throws IOException {
    return next(Float.BYTES).getFloat();
  }

  @Override
  public void readFloats(float[] into, int offset, int count) throws IOException {
    next(Math.multiplyExact(count, Float.BYTES)).asFloatBuffer().get(into, offset, count);
  }

  @Override
  public double readDouble() throws IOException {
    return next(Double.BYTES).getDouble();
  }

  @Override
  public void readDoubles(double[] into, int offset, int count) throws IOException {
    next(Math.multiplyExact(count, Double.BYTES)).asDoubleBuffer().get(into, offset, count);
  }
}
