package io.github.cohtrack.internal.spectrum;

import java.util.Arrays;

/**
 * A {@link PowerScale} that uses only the past: the present block of segments and the one before.
 */
final class RunningScale {
  private final boolean local;
  private final double[] toDensity;
  private final int column;

  /** Index 0 holds the sums over both blocks, and index 1 those over the present block alone. */
  private final double[][] periodograms;

  private final double[][] tracks;
  private int inBlock;

  /**
   * Makes a scale for {@code count} frequencies from {@code column} on. The other arguments are as
   * in {@link PowerScale}.
   */
  RunningScale(double[] toDensity, int column, int count, boolean local) {
    this.local = local;
    this.toDensity = toDensity;
    this.column = column;
    periodograms = new double[2][count];
    tracks = new double[2][count];
  }

  /** Takes in the next segment's periodogram and tracked power, and scales the latter. */
  void next(double[] periodogram, int from, double[] power, int at) {
    if (local && inBlock++ == PowerScale.SPACING) {
      inBlock = 1;
      startBlock(periodograms);
      startBlock(tracks);
    }
    for (int i = 0; i < tracks[0].length; i++) {
      for (int sum = 0; sum < 2; sum++) {
        periodograms[sum][i] += periodogram[from + i];
        tracks[sum][i] += power[at + i];
      }
      power[at + i] *= PowerScale.ratio(periodograms[0][i] * toDensity[column + i], tracks[0][i]);
    }
  }

  private static void startBlock(double[][] sums) {
    System.arraycopy(sums[1], 0, sums[0], 0, sums[0].length);
    Arrays.fill(sums[1], 0);
  }
}
