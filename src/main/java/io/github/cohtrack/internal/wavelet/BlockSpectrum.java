package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.kernel.Kernels.LANES;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.kernel.Kernels;
import io.github.cohtrack.internal.kernel.WaveletKernels;

/**
 * Just the bins of a real block's spectrum that a group needs. Immutable.
 *
 * <p>Read as it lies in memory, a block is a batch of complex series, each holding two of its
 * interleaved subsequences. One batched FFT transforms them all with no packing, and the last
 * butterfly, across the lanes, is done only for the wanted bins.
 */
final class BlockSpectrum {
  private static final WaveletKernels KERNELS = Kernels.of(WaveletKernels.class);
  private static final int SUBSEQUENCES = 2 * LANES;

  private final BlockShape shape;
  private final int reach;
  private final FftPlan plan;
  private final double[] twiddles;

  BlockSpectrum(BlockShape shape, int reach, FftBackend fft) {
    this.shape = shape;
    this.reach = reach;
    plan = fft.plan(shape.length() / SUBSEQUENCES, LANES);
    twiddles = Kernels.padded(2 * SUBSEQUENCES * shape.bins());
    for (int i = 0; i < shape.bins(); i++) {
      double angle = -2 * Math.PI * (shape.firstBin() + i) / shape.length();
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double re = 0.5;
      double im = 0;
      for (int j = 0; j < SUBSEQUENCES; j++) {
        int at = PAD + 2 * SUBSEQUENCES * i + (j < LANES ? j : LANES + j);
        twiddles[at] = re;
        twiddles[at + LANES] = im;
        double turned = re * cos - im * sin;
        im = re * sin + im * cos;
        re = turned;
      }
    }
  }

  int scratchLength() {
    return plan.scratchLength();
  }

  /**
   * Writes the bins, real and imaginary parts in turn, of the block whose position 0 is the sample
   * {@code origin}. The samples before it wrap round to the block's end.
   */
  void compute(Centred record, long origin, double[] spectrum, Workspace space) {
    int ahead = shape.length() - reach;
    record.copy(origin, ahead, space.block, PAD);
    record.copy(origin - reach, reach, space.block, PAD + ahead);
    plan.forward(space.block, PAD, space.fftScratch);
    KERNELS.combineLanes(
        space.block,
        plan.length(),
        twiddles,
        shape.firstBin(),
        shape.bins(),
        space.terms,
        spectrum);
  }
}
