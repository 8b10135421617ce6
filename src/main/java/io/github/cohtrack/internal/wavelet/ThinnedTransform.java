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
 * transform. Its tables and scratch space are small, however long the record and the wavelet are.
 */
public final class ThinnedTransform {
  private static final ComplexFirKernels KERNELS = Kernels.of(ComplexFirKernels.class);

  /** A longer step is summed up in {@link StepMoments}. */
  private static final int LONGEST_PLAIN_STEP = 1024;

  /** Outputs are computed in tiles of about this many values of input, which stay in cache. */
  private static final int TILE_VALUES = 1 << 15;

  /** Tiles overlap by a wavelet's length, so they must be several times as long. */
  private static final int SHORTEST_TILE = 256;

  private final Scale scale;
  private final int first;
  private final int step;
  private final int count;
  private final boolean byMoments;

  /** How far the taps reach to each side: in steps for moments, and otherwise in samples. */
  private final int reach;

  /**
   * How many series the record is split into: one for each sample of a step, or for each moment.
   */
  private final int series;

  private final int tile;

  /** The length of each series, for one tile. */
  private final int phaseLength;

  private final int[] tapOffsets;

  /** Real and imaginary parts in turn, starting with the weight of the earliest sample. */
  private final double[] taps;

  private ThinnedTransform(double f0, double frequency, int first, int step, int count) {
    scale = new Scale(new Morlet(f0), frequency);
    this.first = first;
    this.step = step;
    this.count = count;
    byMoments = step > LONGEST_PLAIN_STEP && StepMoments.suffice(f0, step * frequency);
    reach = (int) Math.ceil(scale.reach() / (byMoments ? step : 1));
    series = byMoments ? StepMoments.COUNT : step;
    taps = byMoments ? StepMoments.taps(f0, frequency, step, reach) : taps(scale, reach);
    int tiles = Math.max(1, count / Math.max(SHORTEST_TILE, TILE_VALUES / series));
    tile = (count + tiles - 1) / tiles;
    tapOffsets = new int[taps.length / 2];
    phaseLength = tile + tapOffsets.length / series + 1 + ComplexFirKernels.OVERRUN;
    for (int j = 0; j < tapOffsets.length; j++) {
      tapOffsets[j] = PAD + (j % series) * phaseLength + j / series;
    }
  }

  /** A Morlet row at {@code frequency} cycles a sample; a unit cosine there has amplitude 1. */
  public static ThinnedTransform morlet(
      double f0, double frequency, int first, int step, int count) {
    return new ThinnedTransform(f0, frequency, first, step, count);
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
    return Math.addExact(PAD, Math.multiplyExact(series, phaseLength));
  }

  /**
   * Writes the coefficients from index {@code offset} on, and nothing else. They are NaN within the
   * cone of influence of a missing sample.
   */
  public void apply(CentredSignal record, double[] re, double[] im, int offset, double[] scratch) {
    for (int done = 0; done < count; done += tile) {
      // The last tile overlaps the one before it.
      int from = Math.min(done, count - tile);
      long centre = first + (long) from * step;
      if (byMoments) {
        measureMoments(record, centre, scratch);
      } else {
        deinterleave(record, centre, scratch);
      }
      KERNELS.correlate(scratch, tapOffsets, taps, record.unit(), re, im, offset + from, tile);
    }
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

  private void measureMoments(CentredSignal record, long centre, double[] scratch) {
    double[] moments = new double[series];
    for (int i = 0; i < phaseLength; i++) {
      StepMoments.measure(record, centre + (long) (i - reach) * step - step / 2, step, moments);
      for (int power = 0; power < series; power++) {
        scratch[PAD + power * phaseLength + i] = moments[power];
      }
    }
  }

  /** Puts samples a step apart side by side, so that one vector holds successive coefficients. */
  private void deinterleave(CentredSignal record, long centre, double[] scratch) {
    for (int phase = 0; phase < step; phase++) {
      Sampling sampling = new Sampling(centre - reach + phase, step, phaseLength);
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
