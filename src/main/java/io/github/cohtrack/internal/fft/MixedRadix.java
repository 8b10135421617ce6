package io.github.cohtrack.internal.fft;

import io.github.cohtrack.internal.fft.kernel.FftKernels;
import io.github.cohtrack.internal.fft.kernel.generated.WorkArea;

/**
 * Cooley and Tukey's decimation in time, for lengths made of 2, 3 and 5.
 *
 * <p>The first pass reads the data, each pass writes straight into the work area of the next, and
 * the last writes the data, so no pass only moves values. The order is depth first, which keeps the
 * small, reused work areas of the early passes in the nearest cache.
 */
final class MixedRadix extends Transform {
  private final FftKernels kernels;
  private final int[] radices;

  /** The length of the spectra that each pass joins, and so the rows of its work area. */
  private final int[] rows;

  private final double[][] twiddles;

  MixedRadix(FftKernels kernels, int length) {
    super(length, kernels.width());
    this.kernels = kernels;
    radices = Radices.of(length);
    rows = new int[radices.length];
    twiddles = new double[radices.length][];
    for (int pass = 1; pass < radices.length; pass++) {
      rows[pass] = radices[pass - 1] * (pass == 1 ? 1 : rows[pass - 1]);
      twiddles[pass] = twiddles(radices[pass], rows[pass]);
    }
  }

  private static double[] twiddles(int radix, int rows) {
    double[] table = new double[2 * (radix - 1) * rows];
    int at = 0;
    for (int k = 0; k < rows; k++) {
      for (int j = 1; j < radix; j++, at += 2) {
        Roots.put((long) j * k, (long) radix * rows, table, at);
      }
    }
    return table;
  }

  @Override
  long scratchLength() {
    long total = radices.length == 1 ? length * pitch(1) : 0;
    for (int pass = 1; pass < rows.length; pass++) {
      total += (long) rows[pass] * pitch(pass);
    }
    return total;
  }

  /**
   * Returns the doubles in a row of a pass's work area. An odd number of vectors avoids cache
   * conflicts.
   */
  private int pitch(int pass) {
    return lanes * (pass == 1 ? WorkArea.FIRST_PITCH : 2 * radices[pass] + 1);
  }

  @Override
  long tableLength() {
    return 2L * length;
  }

  @Override
  void apply(double[] data, int re, int im, int step, double[] scratch, int at) {
    if (radices.length > 1) {
      pass(radices.length - 1, data, re, im, step, scratch, at, data, re, im, step);
      return;
    }
    kernels.first(length, data, re, im, step, 1, scratch, at);
    for (int n = 0; n < length; n++) {
      for (int t = 0; t < lanes; t++) {
        data[re + n * step + t] = scratch[at + n * pitch(1) + t];
        data[im + n * step + t] = scratch[at + n * pitch(1) + lanes + t];
      }
    }
  }

  /** Transforms a strided part of the data into {@code out}, by the passes up to this one. */
  private void pass(
      int pass,
      double[] data,
      int re,
      int im,
      int step,
      double[] scratch,
      int at,
      double[] out,
      int outRe,
      int outIm,
      int outStep) {
    int radix = radices[pass];
    int pitch = pitch(pass);
    if (pass == 1) {
      kernels.first(radices[0], data, re, im, step, radix, scratch, at);
    } else {
      int free = at + rows[pass] * pitch;
      for (int j = 0; j < radix; j++) {
        int column = at + 2 * j * lanes;
        pass(
            pass - 1,
            data,
            re + j * step,
            im + j * step,
            radix * step,
            scratch,
            free,
            scratch,
            column,
            column + lanes,
            pitch);
      }
    }
    kernels.join(radix, scratch, at, pitch, rows[pass], twiddles[pass], out, outRe, outIm, outStep);
  }
}
