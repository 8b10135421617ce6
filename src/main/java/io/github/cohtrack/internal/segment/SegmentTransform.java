package io.github.cohtrack.internal.segment;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.filter.Dropouts;
import io.github.cohtrack.internal.segment.kernel.SegmentKernels;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * One thread's workspace for turning neighbouring segments of a record into a {@link SpectraBlock}.
 *
 * <p>A segment that is flat, or holds a sample that is not finite, comes out as NaN in every bin.
 */
public final class SegmentTransform {
  private static final SegmentKernels CHOSEN = Kernels.of(SegmentKernels.class);

  /** Energy this far below that of the raw samples is rounding error, not signal. */
  private static final double FLAT = 1e-28;

  private static final int SAMPLES_PER_LINE = 8;

  private final SegmentKernels kernels;
  private final int length;
  private final int taperCount;

  /** Two real tapers share one complex transform. */
  private final int pairs;

  private final double[][] tapers;
  private final FftPlan plan;
  private final double[] rows;
  private final double[] scratch;
  private final double[] energy = new double[LANES];
  private final double[] floor = new double[LANES];

  @SuppressWarnings("UnusedVariable") // Stored so that the JIT keeps the loads.
  private long fetched;

  public SegmentTransform(double[][] tapers, FftBackend fft) {
    this(tapers, fft, CHOSEN);
  }

  public SegmentTransform(double[][] tapers, FftBackend fft, SegmentKernels kernels) {
    this.kernels = kernels;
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
    rows = Kernels.padded(length * LANES);
    scratch = new double[plan.scratchLength()];
  }

  /** Returns an empty block for {@link #transform} to fill. */
  public SpectraBlock newBlock() {
    return new SpectraBlock(length, pairs, kernels);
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
    fetched = fetch(samples, start, count * length);
    // Two lanes at a time halve the passes over the rows; an odd last segment fills both.
    for (int lane = 0; lane < count; lane += 2) {
      int first = start + lane * length;
      intoLanes(samples, first, lane + 1 < count ? first + length : first, length, rows, lane);
    }
    condition(count, conditioning);
    for (int lane = 0; lane < count && conditioning.dropouts(); lane++) {
      if (Dropouts.spoil(samples, start + lane * length, length)) {
        rows[PAD + lane] = Double.NaN;
      }
    }
    for (int pair = 0; pair < pairs; pair++) {
      int offset = block.indexOf(pair, 0, 0);
      kernels.taper(rows, tapers[2 * pair], tapers[2 * pair + 1], block.data, offset);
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
   * Removes each segment's mean, conditions it, and marks it with a NaN if nothing but rounding
   * error is left.
   */
  private void condition(int count, Conditioning conditioning) {
    System.arraycopy(rows, PAD, floor, 0, LANES);
    kernels.removeMean(rows, length, energy);
    for (int lane = 0; lane < count; lane++) {
      floor[lane] = FLAT * (length * floor[lane] * floor[lane] + energy[lane]);
    }
    if (conditioning.rectify()) {
      kernels.rectify(rows, length, energy);
    }
    if (conditioning.detrend()) {
      if (conditioning.rectify()) {
        kernels.removeMean(rows, length, energy);
      }
      kernels.removeSlope(rows, length, energy);
    }
    for (int lane = 0; lane < count; lane++) {
      if (!(energy[lane] > floor[lane])) {
        rows[PAD + lane] = Double.NaN;
      }
    }
  }
}
