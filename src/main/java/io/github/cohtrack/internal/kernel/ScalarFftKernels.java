package io.github.cohtrack.internal.kernel;

/** One transform at a time. */
final class ScalarFftKernels implements FftKernels {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public void first(
      int radix,
      double[] data,
      int re,
      int im,
      int step,
      int leg,
      int[] starts,
      double[] work,
      int at) {
    switch (radix) {
      case 2 -> ScalarRadix2.first(data, re, im, step, leg, starts, work, at);
      case 3 -> ScalarRadix3.first(data, re, im, step, leg, starts, work, at);
      case 4 -> ScalarRadix4.first(data, re, im, step, leg, starts, work, at);
      case 5 -> ScalarRadix5.first(data, re, im, step, leg, starts, work, at);
      case 8 -> ScalarRadix8.first(data, re, im, step, leg, starts, work, at);
      case 16 -> ScalarRadix16.first(data, re, im, step, leg, starts, work, at);
      default -> throw new IllegalArgumentException("No first pass has radix " + radix);
    }
  }

  @Override
  public void join(
      int radix,
      double[] work,
      int at,
      int leg,
      int count,
      double[] twiddles,
      double[] out,
      int re,
      int im,
      int step) {
    switch (radix) {
      case 2 -> ScalarRadix2.join(work, at, leg, count, twiddles, out, re, im, step);
      case 3 -> ScalarRadix3.join(work, at, leg, count, twiddles, out, re, im, step);
      case 4 -> ScalarRadix4.join(work, at, leg, count, twiddles, out, re, im, step);
      case 5 -> ScalarRadix5.join(work, at, leg, count, twiddles, out, re, im, step);
      case 8 -> ScalarRadix8.join(work, at, leg, count, twiddles, out, re, im, step);
      default -> throw new IllegalArgumentException("No joining pass has radix " + radix);
    }
  }
}
