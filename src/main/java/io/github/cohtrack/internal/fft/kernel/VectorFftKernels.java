package io.github.cohtrack.internal.fft.kernel;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.github.cohtrack.internal.fft.kernel.generated.VectorRadix10;
import io.github.cohtrack.internal.fft.kernel.generated.VectorRadix16;
import io.github.cohtrack.internal.fft.kernel.generated.VectorRadix2;
import io.github.cohtrack.internal.fft.kernel.generated.VectorRadix3;
import io.github.cohtrack.internal.fft.kernel.generated.VectorRadix4;
import io.github.cohtrack.internal.fft.kernel.generated.VectorRadix5;
import io.github.cohtrack.internal.fft.kernel.generated.VectorRadix8;
import io.github.cohtrack.internal.simd.Species;
import jdk.incubator.vector.DoubleVector;

/** The passes of the FFT with one transform in each lane, so that no pass needs a shuffle. */
final class VectorFftKernels implements FftKernels {

  /** This many of a pass's first real calls are each preceded by idle calls. */
  private static final int EARLY_CALLS = 200;

  private static final int IDLE_CALLS = 200;

  // These count the real calls of each radix. Threads may lose each other's counts, which only
  // adds idle calls.
  private static final int[] FIRST_CALLS = new int[17];
  private static final int[] JOIN_CALLS = new int[17];

  /**
   * Returns how many calls with no work should come before this one. Vector code is hundreds of
   * times slower until C2 compiles it, which waits for thousands of calls. Idle calls reach that
   * count almost for free, and halve the time that a fresh JVM loses.
   */
  private static int idleCalls(int[] calls, int radix, int count) {
    if (count == 0 || calls[radix] >= EARLY_CALLS) {
      return 0;
    }
    calls[radix]++;
    return IDLE_CALLS;
  }

  @Override
  public int width() {
    return Species.WIDTH;
  }

  @Override
  public void first(
      int radix, double[] data, int re, int im, int step, int count, double[] work, int at) {
    for (int idle = idleCalls(FIRST_CALLS, radix, count); idle > 0; idle--) {
      first(radix, data, re, im, step, 0, work, at);
    }
    switch (radix) {
      case 2 -> VectorRadix2.first(data, re, im, step, count, work, at);
      case 3 -> VectorRadix3.first(data, re, im, step, count, work, at);
      case 4 -> VectorRadix4.first(data, re, im, step, count, work, at);
      case 5 -> VectorRadix5.first(data, re, im, step, count, work, at);
      case 8 -> VectorRadix8.first(data, re, im, step, count, work, at);
      case 10 -> VectorRadix10.first(data, re, im, step, count, work, at);
      case 16 -> VectorRadix16.first(data, re, im, step, count, work, at);
      default -> throw new IllegalArgumentException("No first pass has radix " + radix);
    }
  }

  @Override
  public void join(
      int radix,
      double[] work,
      int at,
      int pitch,
      int count,
      double[] twiddles,
      double[] out,
      int re,
      int im,
      int step) {
    for (int idle = idleCalls(JOIN_CALLS, radix, count); idle > 0; idle--) {
      join(radix, work, at, pitch, 0, twiddles, out, re, im, step);
    }
    switch (radix) {
      case 2 -> VectorRadix2.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 3 -> VectorRadix3.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 4 -> VectorRadix4.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 5 -> VectorRadix5.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 8 -> VectorRadix8.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 10 -> VectorRadix10.join(work, at, pitch, count, twiddles, out, re, im, step);
      default -> throw new IllegalArgumentException("No joining pass has radix " + radix);
    }
  }

  @Override
  public void multiply(
      double[] data,
      int re,
      int im,
      int step,
      double[] factors,
      double[] out,
      int outRe,
      int outIm,
      int outStep) {
    for (int n = 0; n < factors.length / 2; n++) {
      DoubleVector xr = fromArray(DOUBLES, data, re + n * step);
      DoubleVector xi = fromArray(DOUBLES, data, im + n * step);
      DoubleVector wr = broadcast(DOUBLES, factors[2 * n]);
      DoubleVector wi = broadcast(DOUBLES, factors[2 * n + 1]);
      xr.mul(wr).sub(xi.mul(wi)).intoArray(out, outRe + n * outStep);
      xr.fma(wi, xi.mul(wr)).intoArray(out, outIm + n * outStep);
    }
  }

  @Override
  public void multiplyWithTable(
      double[] data,
      int re,
      int im,
      int step,
      double[] factors,
      double[] table,
      int tableRe,
      int tableIm) {
    for (int n = 0; n < factors.length / 2; n++) {
      DoubleVector fr = broadcast(DOUBLES, factors[2 * n]);
      DoubleVector fi = broadcast(DOUBLES, factors[2 * n + 1]);
      DoubleVector tr = fromArray(DOUBLES, table, tableRe + n * step);
      DoubleVector ti = fromArray(DOUBLES, table, tableIm + n * step);
      DoubleVector wr = tr.mul(fr).sub(ti.mul(fi));
      DoubleVector wi = tr.fma(fi, ti.mul(fr));
      DoubleVector xr = fromArray(DOUBLES, data, re + n * step);
      DoubleVector xi = fromArray(DOUBLES, data, im + n * step);
      xr.mul(wr).sub(xi.mul(wi)).intoArray(data, re + n * step);
      xr.fma(wi, xi.mul(wr)).intoArray(data, im + n * step);
    }
  }
}
