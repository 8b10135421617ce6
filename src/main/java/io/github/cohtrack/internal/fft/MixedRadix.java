package io.github.cohtrack.internal.fft;

import io.github.cohtrack.internal.kernel.FftKernels;

/**
 * Cooley and Tukey's decimation in time, for lengths made of 2, 3 and 5.
 *
 * <p>The first pass gathers the data into scratch in digit-reversed order and the last writes it
 * back, so no pass only moves data. The order is depth first: each part is finished while it is in
 * the nearest cache that can hold it.
 */
final class MixedRadix implements Transform {
  /** The most doubles that are taken pass by pass: 16 KB, which any L1 cache holds. */
  private static final int BLOCK = 2048;

  private final FftKernels kernels;
  private final int length;
  private final int lanes;
  private final int[] radices;

  /** The length of the spectra that each pass leaves. */
  private final int[] sizes;

  private final double[][] twiddles;

  /** The pass that completes a block. */
  private final int blockPass;

  /** Where each first-pass butterfly of a block finds its first point. */
  private final int[] starts;

  MixedRadix(FftKernels kernels, int length) {
    this.kernels = kernels;
    this.length = length;
    lanes = kernels.width();
    radices = Radices.of(length);
    sizes = new int[radices.length];
    twiddles = new double[radices.length][];
    int lastInBlock = 0;
    for (int pass = 0; pass < radices.length; pass++) {
      sizes[pass] = radices[pass] * (pass == 0 ? 1 : sizes[pass - 1]);
      twiddles[pass] = twiddles(radices[pass], sizes[pass]);
      if (sizes[pass] <= BLOCK / (2 * lanes)) {
        lastInBlock = pass;
      }
    }
    blockPass = lastInBlock;
    starts = new int[sizes[blockPass] / radices[0]];
    for (int b = 0; b < starts.length; b++) {
      int digits = b;
      for (int pass = 1; pass <= blockPass; pass++) {
        starts[b] += digits % radices[pass] * (length / sizes[pass]);
        digits /= radices[pass];
      }
    }
  }

  private static double[] twiddles(int radix, int size) {
    double[] table = new double[2 * (size - size / radix)];
    int at = 0;
    for (int k = 0; k < size / radix; k++) {
      for (int j = 1; j < radix; j++, at += 2) {
        Roots.put((long) j * k, size, table, at);
      }
    }
    return table;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int lanes() {
    return lanes;
  }

  @Override
  public int scratchLength() {
    return 2 * lanes * length;
  }

  @Override
  public void apply(double[] data, int re, int im, int step, double[] scratch, int at) {
    int last = radices.length - 1;
    prepare(last, data, re, im, step, scratch, at);
    if (last == 0) {
      for (int n = 0; n < length; n++) {
        System.arraycopy(scratch, at + 2 * n * lanes, data, re + n * step, lanes);
        System.arraycopy(scratch, at + (2 * n + 1) * lanes, data, im + n * step, lanes);
      }
    } else {
      join(last, scratch, at, data, re, im, step);
    }
  }

  /** Leaves in scratch the spectra that this pass joins. */
  private void prepare(
      int pass, double[] data, int re, int im, int step, double[] scratch, int at) {
    int point = 2 * lanes;
    if (pass == blockPass) {
      kernels.first(
          radices[0], data, re, im, step, length / radices[0] * step, starts, scratch, at);
      int end = at + sizes[pass] * point;
      for (int inner = 1; inner < pass; inner++) {
        for (int part = at; part < end; part += sizes[inner] * point) {
          join(inner, scratch, part, scratch, part, part + lanes, point);
        }
      }
      return;
    }
    int shift = length / sizes[pass] * step;
    for (int j = 0; j < radices[pass]; j++) {
      int part = at + j * sizes[pass - 1] * point;
      prepare(pass - 1, data, re + j * shift, im + j * shift, step, scratch, part);
      if (pass > 1) {
        join(pass - 1, scratch, part, scratch, part, part + lanes, point);
      }
    }
  }

  private void join(int pass, double[] scratch, int at, double[] out, int re, int im, int step) {
    int count = sizes[pass - 1];
    kernels.join(
        radices[pass], scratch, at, 2 * lanes * count, count, twiddles[pass], out, re, im, step);
  }
}
