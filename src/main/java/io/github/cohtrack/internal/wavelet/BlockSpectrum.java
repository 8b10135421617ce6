package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.WaveletKernels;

/**
 * Computes only those bins of a real block's spectrum that a group of rows needs. Immutable.
 *
 * <p>Read as it lies in memory, a block is a batch of complex series, each holding two of its
 * interleaved subsequences. One batched FFT transforms them all with no packing. The last
 * butterfly, a polynomial in each bin's twiddle factor, is done only for the wanted bins.
 */
public final class BlockSpectrum {
  /** The bins come out multiplied by this factor. */
  static final int GAIN = 2;

  private static final WaveletKernels KERNELS = Kernels.of(WaveletKernels.class);
  private static final int SUBSEQUENCES = 2 * LANES;

  private final BlockShape shape;
  private final int reach;
  private final FftPlan plan;
  private final ComplexRow twiddles;

  /** The subsequences' spectra repeat after this many bins, or are not needed beyond them. */
  private final int period;

  /** An odd number of cache lines, so that the columns do not compete for one cache set. */
  private final int columnLength;

  BlockSpectrum(BlockShape shape, int reach, FftBackend fft) {
    this.shape = shape;
    this.reach = reach;
    plan = fft.plan(shape.length() / SUBSEQUENCES, LANES);
    twiddles = ComplexRow.phasors(shape.firstBin(), shape.bins(), -1, shape.length());
    period = Math.min(plan.length(), shape.bins());
    columnLength = 8 * ((period / 8 + 1) | 1);
  }

  int scratchLength() {
    return plan.scratchLength();
  }

  int columnsLength() {
    return 2 * SUBSEQUENCES * columnLength;
  }

  /**
   * Writes the bins of the block whose position 0 is the sample {@code origin}. The samples before
   * it wrap round to the block's end.
   */
  public void compute(CentredSignal record, long origin, ComplexRow spectrum, Workspace space) {
    int ahead = shape.length() - reach;
    record.copy(origin, ahead, space.block, PAD);
    record.copy(origin - reach, reach, space.block, PAD + ahead);
    plan.forward(space.block, PAD, space.fftScratch);
    // Point k is read together with point length - k. A copy of point 0 after the last point spares
    // it a special case.
    System.arraycopy(space.block, PAD, space.block, PAD + shape.length(), SUBSEQUENCES);
    int firstPoint = shape.firstBin() % plan.length();
    int beforeWrap = Math.min(period, plan.length() - firstPoint);
    for (int lane = 0; lane < LANES; lane++) {
      separate(space, lane, firstPoint, 0, beforeWrap);
      separate(space, lane, -beforeWrap, beforeWrap, period);
    }
    for (int from = 0; from < shape.bins(); from += period) {
      int count = Math.min(period, shape.bins() - from);
      KERNELS.lastButterfly(space.columns, columnLength, twiddles, from, count, spectrum);
    }
  }

  /** Writes the spectra of a lane's two real subsequences to their columns. */
  private void separate(Workspace space, int lane, int pointOfIndexZero, int from, int to) {
    double[] series = space.block;
    double[] columns = space.columns;
    int first = PAD + 2 * lane * columnLength;
    int second = first + SUBSEQUENCES * columnLength;
    int start = PAD + lane + pointOfIndexZero * SUBSEQUENCES;
    int mirrorStart = PAD + lane + (plan.length() - pointOfIndexZero) * SUBSEQUENCES;
    for (int i = from; i < to; i++) {
      int at = start + i * SUBSEQUENCES;
      int mirror = mirrorStart - i * SUBSEQUENCES;
      double re = series[at];
      double im = series[at + LANES];
      double mirrorRe = series[mirror];
      double mirrorIm = series[mirror + LANES];
      columns[first + i] = re + mirrorRe;
      columns[first + columnLength + i] = im - mirrorIm;
      columns[second + i] = im + mirrorIm;
      columns[second + columnLength + i] = mirrorRe - re;
    }
  }
}
