package io.github.cohtrack.internal.fft;

import io.github.cohtrack.internal.fft.kernel.FftKernels;
import java.util.Arrays;

/**
 * Computes one long transform by laying its points out as a table. It transforms the columns,
 * multiplies by twiddle factors, transposes, and transforms the rows. Neighbouring columns fill the
 * lanes that a lone transform would leave idle, and each strip of them stays in cache.
 */
final class FourStep extends Transform {
  /**
   * How many neighbouring columns, or rows, are transformed together as a strip. Their real parts
   * fill one cache line, and so do their imaginary parts.
   */
  static final int STRIP = 8;

  /** The doubles that one point of a strip takes: all real parts, then all imaginary parts. */
  private static final int POINT = 2 * STRIP;

  private final FftKernels kernels;
  private final Transform column;
  private final Transform row;

  /** The twiddles of each strip's first column. */
  private final double[][] stripTwiddles;

  /**
   * The twiddles of each column in the first strip. Any other column's twiddle is one of these
   * times that of its strip, which keeps the tables small.
   */
  private final double[] laneTwiddles;

  /**
   * Returns a transform whose length is the product of two short ones'. Those have the kernels'
   * width, which divides a strip.
   */
  static Transform of(FftKernels kernels, Transform column, Transform row) {
    return new FourStep(kernels, column, row);
  }

  private FourStep(FftKernels kernels, Transform column, Transform row) {
    super(column.length * row.length, 1);
    this.kernels = kernels;
    this.column = column;
    this.row = row;
    int height = column.length;
    stripTwiddles = new double[strips(row.length)][2 * height];
    laneTwiddles = new double[height * POINT];
    for (int k = 0; k < height; k++) {
      for (int strip = 0; strip < stripTwiddles.length; strip++) {
        Roots.put((long) k * strip * STRIP, length, stripTwiddles[strip], 2 * k);
      }
      for (int t = 0; t < STRIP; t++) {
        Roots.put((long) k * t, length, laneTwiddles, k * POINT + t, k * POINT + STRIP + t);
      }
    }
  }

  /**
   * Returns the best height for the table: the length's greatest divisor that does not exceed its
   * square root.
   */
  static int height(int length) {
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
   * Returns the doubles from one strip of rows to the next. One spare point keeps the strips from
   * competing for the same cache sets.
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
      gather(data, re + first * step, im + first * step, step, count, scratch, buffer);
      for (int t = 0; t < count; t += column.lanes) {
        column.apply(scratch, buffer + t, buffer + STRIP + t, POINT, scratch, spare);
        kernels.multiplyWithTable(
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
      scatter(scratch, strip, count, data, re + first * step, im + first * step, step);
    }
  }

  private void gather(
      double[] data, int re, int im, int step, int count, double[] scratch, int at) {
    for (int n = 0; n < column.length; n++) {
      int from = n * row.length * step;
      int to = at + n * POINT;
      if (step == 2 && count == STRIP) {
        split(
            data,
            from + Math.min(re, im),
            scratch,
            re < im ? to : to + STRIP,
            re < im ? to + STRIP : to);
      } else {
        for (int t = 0; t < count; t++) {
          scratch[to + t] = data[re + from + t * step];
          scratch[to + STRIP + t] = data[im + from + t * step];
        }
      }
    }
  }

  private void scatter(
      double[] scratch, int at, int count, double[] data, int re, int im, int step) {
    for (int k = 0; k < row.length; k++) {
      int from = at + k * POINT;
      int to = k * column.length * step;
      if (step == 2 && count == STRIP) {
        interleave(
            scratch,
            re < im ? from : from + STRIP,
            re < im ? from + STRIP : from,
            data,
            to + Math.min(re, im));
      } else {
        for (int t = 0; t < count; t++) {
          data[re + to + t * step] = scratch[from + t];
          data[im + to + t * step] = scratch[from + STRIP + t];
        }
      }
    }
  }

  // The loops below have constant counts and strides, so C2 unrolls them and merges their checks.

  private static void split(double[] data, int from, double[] scratch, int even, int odd) {
    for (int t = 0; t < STRIP; t++) {
      scratch[even + t] = data[from + 2 * t];
      scratch[odd + t] = data[from + 2 * t + 1];
    }
  }

  private static void interleave(double[] scratch, int even, int odd, double[] data, int to) {
    for (int t = 0; t < STRIP; t++) {
      data[to + 2 * t] = scratch[even + t];
      data[to + 2 * t + 1] = scratch[odd + t];
    }
  }

  private static void transpose(double[] scratch, int from, int to) {
    for (int i = 0; i < STRIP; i++) {
      transposeLine(scratch, from + i, to + i * POINT);
      transposeLine(scratch, from + STRIP + i, to + STRIP + i * POINT);
    }
  }

  private static void transposeLine(double[] scratch, int from, int to) {
    for (int j = 0; j < STRIP; j++) {
      scratch[to + j] = scratch[from + j * POINT];
    }
  }
}
