package io.github.cohtrack.internal.multiwavelet;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.Signals;
import io.github.cohtrack.internal.chance.ChanceLevels;
import io.github.cohtrack.internal.chance.Shifts;
import io.github.cohtrack.internal.wavelet.WaveletGrid;

/** What unrelated signals like a given pair reach in each row of a multiwavelet map. */
public final class MultiwaveletChance {
  private static final int SHIFTS = 16;

  /**
   * So many times are read from each shift. Together they fix the level's 5% to about 0.3 points.
   */
  private static final int TIMES = 512;

  private MultiwaveletChance() {}

  /** For each row, what 5% of the cells outside the cone of influence exceed under shifts of y. */
  public static double[] of(Signal x, Signal y, WaveletGrid cells, Engine engine) {
    int length = x.length();
    WaveletGrid grid = cells.withStep(Math.max(1, length / TIMES));
    int[] shifts = Shifts.of(length, SHIFTS);
    ChanceLevels levels =
        new ChanceLevels(grid.rowCount(), (long) shifts.length * grid.sampling().count());
    Parallel.run(
        engine,
        shifts.length,
        () ->
            task -> {
              int shift = shifts[task];
              double[] shifted = new double[length];
              System.arraycopy(y.samples(), shift, shifted, 0, length - shift);
              System.arraycopy(y.samples(), 0, shifted, length - shift, shift);
              // A missing sample blanks the cells around it. That drops those at both ends, and
              // where y wraps round.
              shifted[0] = Double.NaN;
              shifted[length - shift] = Double.NaN;
              shifted[length - 1] = Double.NaN;
              Signal second = Signals.withSamples(y, shifted);
              levels.add(CrossSpectra.of(x, second, grid, Parallel.serial(engine)).coherence());
            });
    return levels.levels();
  }
}
