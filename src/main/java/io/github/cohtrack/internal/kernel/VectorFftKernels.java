package io.github.cohtrack.internal.kernel;

/** One transform a lane, so that no pass needs a shuffle. */
final class VectorFftKernels implements FftKernels {
  @Override
  public int width() {
    return Species.WIDTH;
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
      case 2 -> VectorRadix2.first(data, re, im, step, leg, starts, work, at);
      case 3 -> VectorRadix3.first(data, re, im, step, leg, starts, work, at);
      case 4 -> VectorRadix4.first(data, re, im, step, leg, starts, work, at);
      case 5 -> VectorRadix5.first(data, re, im, step, leg, starts, work, at);
      case 8 -> VectorRadix8.first(data, re, im, step, leg, starts, work, at);
      case 16 -> VectorRadix16.first(data, re, im, step, leg, starts, work, at);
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
      case 2 -> VectorRadix2.join(work, at, leg, count, twiddles, out, re, im, step);
      case 3 -> VectorRadix3.join(work, at, leg, count, twiddles, out, re, im, step);
      case 4 -> VectorRadix4.join(work, at, leg, count, twiddles, out, re, im, step);
      case 5 -> VectorRadix5.join(work, at, leg, count, twiddles, out, re, im, step);
      case 8 -> VectorRadix8.join(work, at, leg, count, twiddles, out, re, im, step);
      default -> throw new IllegalArgumentException("No joining pass has radix " + radix);
    }
  }
}
