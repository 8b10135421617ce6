package io.github.cohtrack.fftw.internal.foreign;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/**
 * Copies between the library's layout, with transforms side by side, and FFTW's, with one after
 * another. FFTW could stride through the first, but hardly uses SIMD on it, and loses more than the
 * copies cost.
 *
 * <p>Four transforms are copied at once, since they share cache lines and loop overhead.
 */
final class Transposer {
  /** The buffers are aligned, but the unaligned layout saves a check on each access. */
  private static final ValueLayout.OfDouble DOUBLE = ValueLayout.JAVA_DOUBLE_UNALIGNED;

  private static final long PART = Double.BYTES;
  private static final long POINT = 2 * PART;

  private final int length;
  private final int batch;

  Transposer(int length, int batch) {
    this.length = length;
    this.batch = batch;
  }

  void write(double[] data, int offset, MemorySegment buffer, boolean exchangeParts) {
    if (batch == 1 && !exchangeParts) {
      MemorySegment.copy(data, offset, buffer, DOUBLE, 0, 2 * length);
      return;
    }
    int real = exchangeParts ? offset + batch : offset;
    int gap = exchangeParts ? -batch : batch;
    int t = 0;
    for (; t + 4 <= batch; t += 4) {
      writeFour(data, real + t, gap, buffer, POINT * length * t);
    }
    for (; t < batch; t++) {
      writeOne(data, real + t, gap, buffer, POINT * length * t);
    }
  }

  void read(MemorySegment buffer, double[] data, int offset, boolean exchangeParts) {
    if (batch == 1 && !exchangeParts) {
      MemorySegment.copy(buffer, DOUBLE, 0, data, offset, 2 * length);
      return;
    }
    int real = exchangeParts ? offset + batch : offset;
    int gap = exchangeParts ? -batch : batch;
    int t = 0;
    for (; t + 4 <= batch; t += 4) {
      readFour(data, real + t, gap, buffer, POINT * length * t);
    }
    for (; t < batch; t++) {
      readOne(data, real + t, gap, buffer, POINT * length * t);
    }
  }

  /** The first real part is at {@code real}, and its imaginary part {@code gap} further on. */
  private void writeFour(double[] data, int real, int gap, MemorySegment buffer, long start) {
    int points = length;
    int step = 2 * batch;
    long next = POINT * points;
    for (int n = 0, i = real; n < points; n++, i += step) {
      long at = start + POINT * n;
      buffer.set(DOUBLE, at, data[i]);
      buffer.set(DOUBLE, at + PART, data[i + gap]);
      buffer.set(DOUBLE, at + next, data[i + 1]);
      buffer.set(DOUBLE, at + next + PART, data[i + gap + 1]);
      buffer.set(DOUBLE, at + 2 * next, data[i + 2]);
      buffer.set(DOUBLE, at + 2 * next + PART, data[i + gap + 2]);
      buffer.set(DOUBLE, at + 3 * next, data[i + 3]);
      buffer.set(DOUBLE, at + 3 * next + PART, data[i + gap + 3]);
    }
  }

  private void writeOne(double[] data, int real, int gap, MemorySegment buffer, long start) {
    int points = length;
    int step = 2 * batch;
    for (int n = 0, i = real; n < points; n++, i += step) {
      long at = start + POINT * n;
      buffer.set(DOUBLE, at, data[i]);
      buffer.set(DOUBLE, at + PART, data[i + gap]);
    }
  }

  private void readFour(double[] data, int real, int gap, MemorySegment buffer, long start) {
    int points = length;
    int step = 2 * batch;
    long next = POINT * points;
    for (int n = 0, i = real; n < points; n++, i += step) {
      long at = start + POINT * n;
      data[i] = buffer.get(DOUBLE, at);
      data[i + gap] = buffer.get(DOUBLE, at + PART);
      data[i + 1] = buffer.get(DOUBLE, at + next);
      data[i + gap + 1] = buffer.get(DOUBLE, at + next + PART);
      data[i + 2] = buffer.get(DOUBLE, at + 2 * next);
      data[i + gap + 2] = buffer.get(DOUBLE, at + 2 * next + PART);
      data[i + 3] = buffer.get(DOUBLE, at + 3 * next);
      data[i + gap + 3] = buffer.get(DOUBLE, at + 3 * next + PART);
    }
  }

  private void readOne(double[] data, int real, int gap, MemorySegment buffer, long start) {
    int points = length;
    int step = 2 * batch;
    for (int n = 0, i = real; n < points; n++, i += step) {
      long at = start + POINT * n;
      data[i] = buffer.get(DOUBLE, at);
      data[i + gap] = buffer.get(DOUBLE, at + PART);
    }
  }
}
