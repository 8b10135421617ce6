package io.github.cohtrack.internal.fft;

import io.github.cohtrack.internal.fft.kernel.FftKernels;
import io.github.cohtrack.internal.fft.kernel.SingleFftKernels;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * One transform by JTransforms, always on the calling thread.
 *
 * <p>From some size on JTransforms uses a pool of its own. Those threads keep the JVM alive for a
 * minute, an interrupt while it waits for them is only logged and leaves a wrong answer, and the
 * switch that turns them off belongs to the whole JVM. So it is handed only pieces below that size.
 */
final class JTransformsCall extends Transform {
  private static final FftKernels SCALAR = new SingleFftKernels();

  /**
   * From this {@link Radices#roughPart} on, JTransforms uses Bluestein's method, which runs a
   * transform whose length is a power of two.
   */
  private static final int CHIRP_FROM = 211;

  private final DoubleFFT_1D fft;
  private final long powerOfTwoSize;

  private JTransformsCall(int length) {
    super(length, 1);
    powerOfTwoSize = powerOfTwoSize(length);
    PlanChecks.checkedWorkSpace(tableLength());
    fft = new DoubleFFT_1D(length);
  }

  /** Returns a transform of any length, made of calls that start no threads. */
  static Transform of(int length) {
    if (powerOfTwoSize(length) < threadsFrom()) {
      return new JTransformsCall(length);
    }
    if (Integer.bitCount(length) == 1) {
      int height = FourStep.height(length);
      return FourStep.of(SCALAR, of(height), of(length / height));
    }
    return Bluestein.of(SCALAR, length, of(Bluestein.paddedLength(length)));
  }

  /**
   * Returns the size in doubles from which JTransforms uses threads. It is 8192 unless the program
   * has changed it.
   */
  static long threadsFrom() {
    return CommonUtils.getThreadsBeginN_1D_FFT_2Threads();
  }

  /**
   * Returns the size in doubles of the power-of-two transform that JTransforms runs for this
   * length, or 0 if it runs none. No other kind of transform gets threads.
   */
  private static long powerOfTwoSize(int length) {
    if (Integer.bitCount(length) == 1) {
      return 2L * length;
    }
    return Radices.roughPart(length) >= CHIRP_FROM ? 8L * Integer.highestOneBit(length) : 0;
  }

  @Override
  long scratchLength() {
    return 2L * length;
  }

  @Override
  long tableLength() {
    return 6L * length + 2 * powerOfTwoSize;
  }

  @Override
  void apply(double[] data, int re, int im, int step, double[] scratch, int at) {
    if (powerOfTwoSize >= threadsFrom()) {
      // The program has lowered the limit since this plan was made.
      Transform pieces = of(length);
      pieces.apply(
          data, re, im, step, new double[PlanChecks.checkedWorkSpace(pieces.scratchLength())], 0);
    } else if (step == 2 && re < im) {
      fft.complexForward(data, re);
    } else if (step == 2) {
      fft.complexInverse(data, im, false);
    } else {
      for (int n = 0; n < length; n++) {
        scratch[at + 2 * n] = data[re + n * step];
        scratch[at + 2 * n + 1] = data[im + n * step];
      }
      fft.complexForward(scratch, at);
      for (int n = 0; n < length; n++) {
        data[re + n * step] = scratch[at + 2 * n];
        data[im + n * step] = scratch[at + 2 * n + 1];
      }
    }
  }
}
