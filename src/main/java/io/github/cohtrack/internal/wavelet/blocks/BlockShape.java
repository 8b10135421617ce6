package io.github.cohtrack.internal.wavelet.blocks;

/**
 * The sizes of one group's overlap-save block.
 *
 * <p>A block gives a series with one point for every {@code thinning} outputs. The series comes
 * from {@code phases} inverse FFTs of {@code points} each: phase p gives points p, p + phases and
 * so on. So the FFTs stay in the nearest cache however long the block is.
 *
 * @param length samples in the block
 * @param behind how many of them come before the series' first point
 * @param hop the outputs that are clear of the block's wrap-around
 * @param thinning a power of two; above 1, the outputs are interpolated
 * @param firstBin a multiple of {@code points}, below which no row responds
 * @param bins how many bins from there on some row may respond to
 * @param laps how many bins are folded onto each point; the last ones may be zeros
 * @param fused whether the inverse is that of {@link FusedInverse}
 * @param band how many bins, from 0 on, the products of coefficients span
 * @param sumPhases the fewer phases that suffice to sum those products before FFTs resample them to
 *     the series, or 0 where they are summed at the series' own points
 */
public record BlockShape(
    int length,
    int behind,
    int hop,
    int thinning,
    int points,
    int phases,
    int firstBin,
    int bins,
    int laps,
    boolean fused,
    int band,
    int sumPhases) {
  /** The points of the whole series. */
  public int seriesPoints() {
    return points * phases;
  }
}
