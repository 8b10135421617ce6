package io.github.cohtrack.io.internal.text;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;

/** Steps through the lines of a text file, as spans of one buffer. Any kind of line end will do. */
final class Lines implements Closeable {
  /** Where a line starts, in bytes of the decoded stream, and how many lines lie before it. */
  record Place(long offset, long linesBefore) {
    static final Place START = new Place(0, 0);
  }

  private final Input input;
  private final InputStream stream;
  byte[] buffer = new byte[1 << 16];

  /** The current line is {@code buffer[from, to)}. */
  int from;

  int to;

  /** The number of the current line, counted from 1. */
  long number;

  private long bufferOffset;
  private int next;
  private int limit;
  private boolean afterReturn;
  private boolean ended;

  Lines(Input input, Place place) throws IOException {
    this(input, Encodings.open(input, place.offset), place);
  }

  /** Reads from a stream that stands at this place. It never waits for more than the next line. */
  Lines(Input input, InputStream stream, Place place) {
    this.input = input;
    this.stream = stream;
    bufferOffset = place.offset;
    number = place.linesBefore;
  }

  boolean next() throws IOException {
    if (afterReturn && (next < limit || refill()) && buffer[next] == '\n') {
      next++;
    }
    int length = 0;
    do {
      byte[] bytes = buffer;
      for (int i = next + length, end = limit; i < end; i++) {
        byte b = bytes[i];
        if ((b & 0xff) <= '\r' && (b == '\n' || b == '\r')) {
          afterReturn = b == '\r';
          return found(i, i + 1);
        }
      }
      length = limit - next;
    } while (refill());
    afterReturn = false;
    return length > 0 && found(limit, limit);
  }

  private boolean found(int end, int following) {
    from = next;
    to = end;
    next = following;
    number++;
    return true;
  }

  private boolean refill() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    if (next > 0) {
      System.arraycopy(buffer, next, buffer, 0, limit - next);
    }
    bufferOffset += next;
    limit -= next;
    next = 0;
    if (limit == buffer.length) {
      input.require(
          limit < Limits.LINE_BYTES,
          "line %d is longer than %d MB. Write a row for each sample.",
          number + 1,
          Limits.LINE_BYTES >> 20);
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int count = ended ? -1 : stream.read(buffer, limit, buffer.length - limit);
    ended = count < 0;
    limit += Math.max(0, count);
    return !ended;
  }

  /** Whether the file stops in this line, with no line end. */
  boolean unfinished() {
    return next == to;
  }

  Place place() {
    return new Place(bufferOffset + from, number - 1);
  }

  String text() {
    return Labels.decode(buffer, from, to);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
