package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.ComplexFirKernels;
import java.util.Arrays;

/**
 * One row of a wavelet transform at samples {@code first + m·step}, for m from 0 to {@code count -
 * 1}. Immutable and thread-safe: prepare it once, and apply it to any number of records.
 *
 * <p>At a few coefficients a period the wavelet spans only some tens of them, so a direct sum is as
 * cheap as FFTs, and every row can have a step of its own. The values are those of the public
 * transform.
 */
public final class ThinnedTransform {
  private static final ComplexFirKernels KERNELS = Kernels.of(ComplexFirKernels.class);

  private final Scale scale;
  private final int first;
  private final int step;
  private final int count;
  private final int reach;

  /** The length of each of the {@code step} interleaved series that the record is split into. */
  private final int phaseLength;

  private final int[] tapOffsets;

  /** Real and imaginary parts in turn, starting with the weight of the earliest sample. */
  private final double[] taps;

  private ThinnedTransform(Scale scale, int first, int step, int count) {
    this.scale = scale;
    this.first = first;
    this.step = step;
    this.count = count;
    reach = (int) Math.ceil(scale.reach());
    phaseLength = count + 2 * reach / step + 1 + ComplexFirKernels.OVERRUN;
    taps = taps(scale, reach);
    tapOffsets = new int[2 * reach + 1];
    Arrays.setAll(tapOffsets, j -> PAD + (j % step) * phaseLength + j / step);
  }

  /** A Morlet row at {@code frequency} cycles a sample; a unit cosine there has amplitude 1. */
  public static ThinnedTransform morlet(
      double f0, double frequency, int first, int step, int count) {
    return new ThinnedTransform(new Scale(new Morlet(f0), frequency), first, step, count);
  }

  private static double[] taps(Scale scale, int reach) {
    int points = 4 * Integer.highestOneBit(reach);
    double[] wavelet = new double[2 * points];
    double[] response = new double[1];
    for (int bin = 1; bin < points / 2; bin++) {
      scale.respond((double) bin / points, response);
      wavelet[2 * bin] = response[0] / points;
    }
    FftPlan plan = FftBackend.standard().plan(points, 1);
    plan.inverse(wavelet, 0, new double[plan.scratchLength()]);
    double[] taps = new double[2 * (2 * reach + 1)];
    for (int j = 0; j <= 2 * reach; j++) {
      System.arraycopy(wavelet, 2 * Math.floorMod(reach - j, points), taps, 2 * j, 2);
    }
    return taps;
  }

  /** The least length of the scratch array, whose contents do not matter. */
  public int scratchLength() {
    return Math.addExact(PAD, Math.multiplyExact(step, phaseLength));
  }

  /**
   * Writes the coefficients from index {@code offset} on, and nothing else. They are NaN within the
   * cone of influence of a missing sample.
   */
  public void apply(CentredSignal record, double[] re, double[] im, int offset, double[] scratch) {
    deinterleave(record, scratch);
    KERNELS.correlate(scratch, tapOffsets, taps, record.unit(), re, im, offset, count);
    Sampling sampling = new Sampling(first, step, count);
    GapMask.forEachRun(
        record.missing(),
        scale.cone(),
        sampling,
        (from, to) -> {
          Arrays.fill(re, offset + from, offset + to, Double.NaN);
          Arrays.fill(im, offset + from, offset + to, Double.NaN);
        });
  }

  /** Puts samples a step apart side by side, so that one vector holds successive coefficients. */
  private void deinterleave(CentredSignal record, double[] scratch) {
    for (int phase = 0; phase < step; phase++) {
      Sampling sampling = new Sampling((long) first - reach + phase, step, phaseLength);
      int from = sampling.indexFrom(0);
      int to = sampling.indexFrom(record.length());
      int start = PAD + phase * phaseLength;
      Arrays.fill(scratch, start, start + from, 0);
      int n = (int) sampling.sample(from);
      for (int i = start + from; i < start + to; i++, n += step) {
        scratch[i] = record.sample(n);
      }
      Arrays.fill(scratch, start + to, start + phaseLength, 0);
    }
  }
}
