package io.github.cohtrack.internal.lsw;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.filter.MovingMean;
import java.io.Reader;

/**
 * The moving averages of periodograms at every sample. To save memory, the same arrays hold first
 * the coefficients, then the periodograms and at last the averages.
 */
final class FullAverages {
  private static final int SPECTRA = 3;

  /** A task takes this many chunks in a row, so that threads write far apart in memory. */
  private static final int CHUNKS_IN_TASK = 4;

  private FullAverages() {}

  /** The averages, indexed by spectrum (x, y, cross), level and sample. */
  static double[][][] of(Periodograms source, int[] halfWindows, Engine engine) {
    int length = source.length;
    long size = (long) CHUNKS_IN_TASK * source.chunk;
    int series = SPECTRA * source.levels;
    double[][][] spectra = new double[SPECTRA][source.levels][];
    // Clearing fresh memory is a large part of the work, so the threads share that too.
    Parallel.run(
        Parallel.stage(engine, 0, 0.2),
        series,
        () -> task -> spectra[task % SPECTRA][task / SPECTRA] = new double[length]);
    Parallel.run(
        Parallel.stage(engine, 0.2, 0.6),
        (int) ((length - 1) / size + 1),
        () -> {
          Periodograms.Reader reader = source.new Reader();
          return task -> {
            long end = Math.min(length, (task + 1) * size);
            for (long from = task * size; from < end; from += source.chunk) {
              reader.read(
                  (int) from, (int) Math.min(source.chunk, end - from), spectra, (int) from);
            }
          };
        });
    Parallel.run(
        Parallel.stage(engine, 0.6, 1),
        series,
        () -> {
          MovingMean mean = new MovingMean();
          return task -> {
            // The longest window goes first, so that the buffers are sized once.
            int level = source.levels - 1 - task / SPECTRA;
            mean.applyInPlace(spectra[task % SPECTRA][level], halfWindows[level]);
          };
        });
    return spectra;
  }
}
