package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.Signal;

/**
 * Some consecutive values of a {@link ThinnedRow}. A long row is made piece by piece, so that its
 * scratch space stays in cache. Immutable and thread-safe.
 */
public final class ThinnedPiece {
  /** About this many values suit a piece. */
  public static final int VALUES = 16_384;

  private final WaveletGrid grid;
  private final ThinnedTransform transform;

  /** The values at these samples, for signals with the rate and length of this one. */
  public ThinnedPiece(Signal signal, double hertz, Sampling samples) {
    grid = ThinnedRow.grid(signal, hertz, samples);
    transform =
        ThinnedTransform.morlet(
            ThinnedRow.MORLET.f0(),
            hertz / signal.rate(),
            (int) samples.first(),
            samples.step(),
            samples.count());
  }

  public int scratchLength() {
    return transform.scratchLength();
  }

  /** Writes the piece of {@code record} from index 0 on, with NaN where {@code source} has gaps. */
  public void fill(
      CentredSignal record, RowSource source, double[] re, double[] im, double[] scratch) {
    transform.apply(record, re, im, 0, scratch);
    source.maskGaps(record, grid, re, im);
  }
}
