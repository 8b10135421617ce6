package io.github.cohtrack.internal.fft.kernel;

import io.github.cohtrack.internal.fft.kernel.generated.SingleRadix10;
import io.github.cohtrack.internal.fft.kernel.generated.SingleRadix16;
import io.github.cohtrack.internal.fft.kernel.generated.SingleRadix2;
import io.github.cohtrack.internal.fft.kernel.generated.SingleRadix3;
import io.github.cohtrack.internal.fft.kernel.generated.SingleRadix4;
import io.github.cohtrack.internal.fft.kernel.generated.SingleRadix5;
import io.github.cohtrack.internal.fft.kernel.generated.SingleRadix8;

/** The passes of the FFT in plain loops, for one transform at a time. */
public final class SingleFftKernels implements FftKernels {

  @Override
  public int width() {
    return 1;
  }

  @Override
  public void first(
      int radix, double[] data, int re, int im, int step, int count, double[] work, int at) {
    switch (radix) {
      case 2 -> SingleRadix2.first(data, re, im, step, count, work, at);
      case 3 -> SingleRadix3.first(data, re, im, step, count, work, at);
      case 4 -> SingleRadix4.first(data, re, im, step, count, work, at);
      case 5 -> SingleRadix5.first(data, re, im, step, count, work, at);
      case 8 -> SingleRadix8.first(data, re, im, step, count, work, at);
      case 10 -> SingleRadix10.first(data, re, im, step, count, work, at);
      case 16 -> SingleRadix16.first(data, re, im, step, count, work, at);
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
    switch (radix) {
      case 2 -> SingleRadix2.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 3 -> SingleRadix3.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 4 -> SingleRadix4.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 5 -> SingleRadix5.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 8 -> SingleRadix8.join(work, at, pitch, count, twiddles, out, re, im, step);
      case 10 -> SingleRadix10.join(work, at, pitch, count, twiddles, out, re, im, step);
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
      double xr = data[re + n * step];
      double xi = data[im + n * step];
      double wr = factors[2 * n];
      double wi = factors[2 * n + 1];
      out[outRe + n * outStep] = xr * wr - xi * wi;
      out[outIm + n * outStep] = xr * wi + xi * wr;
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
      double tr = table[tableRe + n * step];
      double ti = table[tableIm + n * step];
      double wr = tr * factors[2 * n] - ti * factors[2 * n + 1];
      double wi = tr * factors[2 * n + 1] + ti * factors[2 * n];
      double xr = data[re + n * step];
      double xi = data[im + n * step];
      data[re + n * step] = xr * wr - xi * wi;
      data[im + n * step] = xr * wi + xi * wr;
    }
  }
}
