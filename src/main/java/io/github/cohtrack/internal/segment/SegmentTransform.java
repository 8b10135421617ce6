package io.github.cohtrack.internal.segment;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.filter.Dropouts;
import io.github.cohtrack.internal.filter.FlatRuns;
import io.github.cohtrack.internal.segment.kernel.SegmentKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * One thread's workspace for turning neighbouring segments of a record into a {@link SpectraBlock}.
 *
 * <p>A segment that is flat, or holds a sample that is not finite, comes out as NaN in every bin.
 */
public final class SegmentTransform {
  static final SegmentKernels KERNELS = Kernels.of(SegmentKernels.class);

  /** Energy this far below that of the raw samples is rounding error, not signal. */
  private static final double FLAT = 1e-28;

  private static final int SAMPLES_PER_LINE = 8;

  /**
   * A record of up to this many samples is likely to be in cache, where prefetching only costs
   * time.
   */
  private static final int CACHED_SAMPLES = 1 << 19;

  /**
   * {@link Dropouts#spoil} takes a segment's first or last step for a jump only beyond this many
   * times the steps nearby.
   */
  private static final double LEAST_JUMP = 4;

  private final int length;
  private final int taperCount;

  /** Two real tapers share one complex transform. */
  private final int pairs;

  private final double[][] tapers;
  private final FftPlan plan;
  private final double[] rows;
  private final double[] scratch;
  private final double[] level = new double[2 * LANES];
  private final double[] evenness = new double[LANES];
  private final double[] energy = new double[LANES];
  private final double[] floor = new double[LANES];

  @SuppressWarnings("UnusedVariable") // Stored so that the JIT keeps the loads.
  private long fetched;

  public SegmentTransform(double[][] tapers, FftBackend fft) {

    length = tapers[0].length;
    taperCount = tapers.length;
    pairs = (tapers.length + 1) / 2;
    Checks.allocatable(
        "A block of segments",
        2L * pairs * length * LANES,
        4,
        "Use a shorter segment or fewer tapers.");
    this.tapers = new double[2 * pairs][];
    for (int k = 0; k < this.tapers.length; k++) {
      this.tapers[k] = k < tapers.length ? tapers[k] : new double[length];
    }
    plan = fft.plan(length, LANES);
    scratch = new double[Math.max(PAD + length * LANES, plan.scratchLength())];
    // With one batch the rows are spent before the FFT starts, and sharing its memory spares the
    // cache.
    rows = pairs == 1 ? scratch : Kernels.padded(length * LANES);
  }

  /** Returns an empty block for {@link #transform} to fill. */
  public SpectraBlock newBlock() {
    return new SpectraBlock(length, pairs);
  }

  int taperCount() {
    return taperCount;
  }

  /**
   * Transforms {@code count} neighbouring segments, at most LANES, of which the first begins at
   * {@code samples[start]}. The other lanes' spectra mean nothing.
   */
  public void transform(
      double[] samples, int start, int count, Conditioning conditioning, SpectraBlock block) {
    transform(samples, start, length, count, conditioning, block);
  }

  /** Does the same for segments whose starts lie {@code step} samples apart. */
  public void transform(
      double[] samples,
      int start,
      int step,
      int count,
      Conditioning conditioning,
      SpectraBlock block) {
    if (step == length && samples.length > CACHED_SAMPLES) {
      fetched = fetch(samples, start, count * length);
    }
    // Two lanes at a time halve the passes over the rows; an odd last segment fills both.
    for (int lane = 0; lane < count; lane += 2) {
      int first = start + lane * step;

      intoLanes(samples, first, lane + 1 < count ? first + step : first, length, rows, lane);
    }
    if (conditioning.dropouts()) {
      // Few segments fail this quick test, and only those can hold a dropout.
      KERNELS.evenness(rows, length, FlatRuns.SHORTEST_DROPOUT / 2, LEAST_JUMP, evenness);
      for (int lane = 0; lane < count; lane++) {
        if (!(evenness[lane] > 0) && Dropouts.spoil(samples, start + lane * step, length)) {
          rows[PAD + lane] = Double.NaN;
        }
      }
    }
    condition(count, conditioning);
    for (int pair = 0; pair < pairs; pair++) {
      int offset = block.indexOf(pair, 0, 0);

      KERNELS.taper(rows, level, tapers[2 * pair], tapers[2 * pair + 1], block.data, offset);

      plan.forward(block.data, offset, scratch);
    }
  }

  /**
   * Prefetches the samples by reading one from each cache line, since Java has no instruction for
   * that. So tight a loop has many misses in flight at once, which saves a long record a tenth of
   * its time.
   */
  private static long fetch(double[] samples, int start, int count) {
    long bits = 0;
    for (int n = 0; n < count; n += SAMPLES_PER_LINE) {
      bits ^= Double.doubleToRawLongBits(samples[start + n]);
    }
    return bits;
  }

  private static void intoLanes(
      double[] samples, int first, int second, int length, double[] rows, int lane) {
    for (int n = 0; n < length; n++) {
      rows[PAD + lane + n * LANES] = samples[first + n];
      rows[PAD + lane + 1 + n * LANES] = samples[second + n];
    }
  }

  /**
   * Conditions each segment, and finds the level that it has yet to lose. That is NaN if nothing
   * but rounding error is left.
   */
  private void condition(int count, Conditioning conditioning) {
    KERNELS.findLevel(rows, length, level, energy);
    for (int lane = 0; lane < count; lane++) {
      floor[lane] = FLAT * (length * level[lane] * level[lane] + energy[lane]);
    }
    if (conditioning.rectify()) {
      KERNELS.rectify(rows, length, level, energy);
      Arrays.fill(level, 0);
    }
    if (conditioning.detrend()) {
      if (conditioning.rectify()) {
        KERNELS.findLevel(rows, length, level, energy);
      }
      KERNELS.removeLine(rows, length, level, energy);
      Arrays.fill(level, 0);
    }
    for (int lane = 0; lane < count; lane++) {
      if (!(energy[lane] > floor[lane])) {
        level[lane] = Double.NaN;
      }
    }
  }
}
