package io.github.cohtrack.internal.fft;

import io.github.cohtrack.internal.kernel.FftKernels;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * One long transform as a table of short ones: transform the columns, multiply by twiddles,
 * transpose, and transform the rows. Neighbouring columns fill the lanes that a lone transform
 * would leave idle, and each strip of them stays in cache.
 */
final class FourStep extends Transform {
  /** The columns in a strip, and then the rows: one cache line of each part. */
  static final int STRIP = 8;

  private static final int POINT = 2 * STRIP;

  private final FftKernels kernels;
  private final Transform column;
  private final Transform row;

  /** The twiddles of each strip's first column. */
  private final double[][] stripTwiddles;

  /** The twiddles of the first strip; any other is the product of one of each kind. */
  private final double[] laneTwiddles;

  /**
   * Splits a length that is not prime.
   *
   * @param parts makes the short transforms, with the kernels' width, which divides a strip
   */
  FourStep(FftKernels kernels, int length, IntFunction<Transform> parts) {
    super(length, 1);
    this.kernels = kernels;
    int height = height(length);
    column = parts.apply(height);
    row = height * height == length ? column : parts.apply(length / height);
    stripTwiddles = new double[strips(row.length)][2 * height];
    laneTwiddles = new double[height * POINT];
    double[] root = new double[2];
    for (int k = 0; k < height; k++) {
      for (int strip = 0; strip < stripTwiddles.length; strip++) {
        Roots.put((long) k * strip * STRIP, length, stripTwiddles[strip], 2 * k);
      }
      for (int t = 0; t < STRIP; t++) {
        Roots.put((long) k * t, length, root, 0);
        laneTwiddles[k * POINT + t] = root[0];
        laneTwiddles[k * POINT + STRIP + t] = root[1];
      }
    }
  }

  /** The greatest divisor up to the square root. */
  private static int height(int length) {
    int height = (int) Math.sqrt(length);
    while (length % height != 0) {
      height--;
    }
    return height;
  }

  private static int strips(int lines) {
    return (lines + STRIP - 1) / STRIP;
  }

  /**
   * The doubles from one strip of rows to the next; the spare point spreads them over the cache.
   */
  private int pitch() {
    return (strips(row.length) * STRIP + 1) * POINT;
  }

  @Override
  long scratchLength() {
    return (long) strips(column.length) * (pitch() + STRIP * POINT)
        + Math.max(column.scratchLength(), row.scratchLength());
  }

  @Override
  long tableLength() {
    return length / 4 + laneTwiddles.length + column.tableLength() + row.tableLength();
  }

  @Override
  void apply(double[] data, int re, int im, int step, double[] scratch, int at) {
    int height = column.length;
    int width = row.length;
    int buffer = at + strips(height) * pitch();
    int spare = buffer + strips(height) * STRIP * POINT;
    Arrays.fill(scratch, buffer + height * POINT, spare, 0);
    for (int first = 0; first < width; first += STRIP) {
      int count = Math.min(STRIP, width - first);
      gather(data, re + first * step, step, count, scratch, buffer);
      gather(data, im + first * step, step, count, scratch, buffer + STRIP);
      for (int t = 0; t < count; t += column.lanes) {
        column.apply(scratch, buffer + t, buffer + STRIP + t, POINT, scratch, spare);
        kernels.twist(
            scratch,
            buffer + t,
            buffer + STRIP + t,
            POINT,
            stripTwiddles[first / STRIP],
            laneTwiddles,
            t,
            STRIP + t);
      }
      for (int strip = 0; strip < strips(height); strip++) {
        transpose(scratch, buffer + strip * STRIP * POINT, at + strip * pitch() + first * POINT);
      }
    }
    for (int first = 0; first < height; first += STRIP) {
      int count = Math.min(STRIP, height - first);
      int strip = at + first / STRIP * pitch();
      for (int t = 0; t < count; t += row.lanes) {
        row.apply(scratch, strip + t, strip + STRIP + t, POINT, scratch, spare);
      }
      scatter(scratch, strip, count, data, re + first * step, step);
      scatter(scratch, strip + STRIP, count, data, im + first * step, step);
    }
  }

  private void gather(double[] data, int from, int step, int count, double[] scratch, int to) {
    for (int n = 0; n < column.length; n++) {
      for (int t = 0; t < count; t++) {
        scratch[to + n * POINT + t] = data[from + (n * row.length + t) * step];
      }
    }
  }

  private static void transpose(double[] scratch, int from, int to) {
    for (int i = 0; i < STRIP; i++) {
      for (int j = 0; j < STRIP; j++) {
        scratch[to + i * POINT + j] = scratch[from + j * POINT + i];
        scratch[to + i * POINT + STRIP + j] = scratch[from + j * POINT + STRIP + i];
      }
    }
  }

  private void scatter(double[] scratch, int from, int count, double[] data, int to, int step) {
    for (int k = 0; k < row.length; k++) {
      for (int t = 0; t < count; t++) {
        data[to + (k * column.length + t) * step] = scratch[from + k * POINT + t];
      }
    }
  }
}
