package io.github.cohtrack.internal.segment;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.Trials;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import java.util.Arrays;

/**
 * One channel's tapered spectra, by segment, taper and bin. A segment is a piece of a record, or a
 * whole trial. It has lost its mean, and is NaN in every bin if it was flat or had a missing
 * sample.
 *
 * <p>Each channel has a store of its own, so that it is transformed once for all its partners and
 * can be dropped when they are done. Bulk work should use the SIMD products of each {@link #block}.
 * A store does not change once it is made, and is thread-safe.
 */
public final class TaperedSpectra {
  private final SpectraBlock[] blocks;
  private final int count;
  private final int tapers;

  /** Whether each transform carries two tapers, as its real and its imaginary input. */
  private final boolean paired;

  private TaperedSpectra(int count, int tapers, boolean paired) {
    this.count = count;
    this.tapers = tapers;
    this.paired = paired;
    blocks = new SpectraBlock[blocksFor(count)];
  }

  /** Transforms every segment of a record. */
  public static TaperedSpectra of(
      SegmentSource source, Segments segments, SegmentTransform transform) {
    TaperedSpectra spectra = new TaperedSpectra(segments.count(), transform.taperCount(), true);
    for (int block = 0; block < spectra.blockCount(); block++) {
      spectra.blocks[block] = transform.newBlock();
      int start = block * LANES * segments.length();
      transform.transform(
          source.samples(),
          start,
          spectra.sizeOf(block),
          source.conditioning(),
          spectra.blocks[block]);
    }
    return spectra;
  }

  /** Transforms one channel, counted from 0, with each trial as one segment. */
  public static TaperedSpectra of(Trials trials, int channel, TrialTransform transform) {
    long size =
        2L * transform.taperCount() * transform.length() * LANES * blocksFor(trials.count());
    Checks.allocatable(
        "The set of the trials' spectra",
        size,
        1,
        "Use a shorter segment, or fewer tapers or trials.");
    TaperedSpectra spectra = new TaperedSpectra(trials.count(), transform.taperCount(), false);
    Arrays.setAll(spectra.blocks, block -> transform.newBlock());
    for (int trial = 0; trial < trials.count(); trial++) {
      Parallel.checkInterrupted();
      transform.transform(
          trials.trial(trial).get(channel).samples(), spectra.blocks[trial / LANES], trial % LANES);
    }
    return spectra;
  }

  public int blockCount() {
    return blocks.length;
  }

  /** Returns the block whose first lane holds the segment {@code block}·LANES. */
  public SpectraBlock block(int block) {
    return blocks[block];
  }

  /** Returns the number of segments in a block, which is LANES for all but the last. */
  public int sizeOf(int block) {
    return Math.min(LANES, count - block * LANES);
  }

  /**
   * Returns Re X(bin), where X is the DFT of one segment under one taper. Bins run from 0 to
   * Nyquist.
   */
  public double real(int segment, int taper, int bin) {
    if (!paired) {
      return stored(segment, taper, bin, 0);
    }
    // With Z = A + iB and m the mirror bin, A = (Z + conj Z(m))/2 and B = (Z - conj Z(m))/2i.
    int part = taper % 2;
    return (stored(segment, taper / 2, bin, part) + stored(segment, taper / 2, -bin, part)) / 2;
  }

  /** Returns Im X(bin), to go with {@link #real}. */
  public double imaginary(int segment, int taper, int bin) {
    if (!paired) {
      return stored(segment, taper, bin, 1);
    }
    int part = 1 - taper % 2;
    double half =
        (stored(segment, taper / 2, bin, part) - stored(segment, taper / 2, -bin, part)) / 2;
    return part == 1 ? half : -half;
  }

  /** Returns the sum over tapers of |X|². */
  public double power(int segment, int bin) {
    return crossReal(this, segment, bin);
  }

  /** Returns the real part of the sum over tapers of X·conj(Y). */
  public double crossReal(TaperedSpectra y, int segment, int bin) {
    double sum = 0;
    for (int k = 0; k < tapers; k++) {
      sum += real(segment, k, bin) * y.real(segment, k, bin);
    }
    for (int k = 0; k < tapers; k++) {
      sum += imaginary(segment, k, bin) * y.imaginary(segment, k, bin);
    }
    return sum;
  }

  /** Returns the imaginary part of that sum, which is positive when this channel leads a little. */
  public double crossImaginary(TaperedSpectra y, int segment, int bin) {
    double sum = 0;
    for (int k = 0; k < tapers; k++) {
      sum +=
          imaginary(segment, k, bin) * y.real(segment, k, bin)
              - real(segment, k, bin) * y.imaginary(segment, k, bin);
    }
    return sum;
  }

  /** Reads part 0 (real) or 1 (imaginary) of a transform. A negative bin counts from the end. */
  private double stored(int segment, int batch, int bin, int part) {
    SpectraBlock block = blocks[segment / LANES];
    int point = bin < 0 ? block.length + bin : bin;
    return block.data[block.indexOf(batch, point, segment % LANES) + part * LANES];
  }

  private static int blocksFor(int segments) {
    return (segments + LANES - 1) / LANES;
  }
}
