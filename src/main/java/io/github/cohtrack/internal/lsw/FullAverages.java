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

  private FullAverages() {}

  /** The averages, indexed by spectrum (x, y, cross), level and sample. */
  static double[][][] of(Periodograms source, int[] halfWindows, Engine engine) {
    int length = source.length;
    int series = SPECTRA * source.levels;
    double[][][] spectra = new double[SPECTRA][source.levels][];
    // Clearing fresh memory is a large part of the work, so the threads share that too.
    Parallel.run(
        Parallel.stage(engine, 0, 0.2),
        series,
        () -> task -> spectra[task % SPECTRA][task / SPECTRA] = new double[length]);
    Parallel.run(
        Parallel.stage(engine, 0.2, 0.6),
        (length - 1) / source.chunk + 1,
        () -> {
          Periodograms.Reader reader = source.new Reader();
          return task -> {
            int from = task * source.chunk;
            reader.read(from, Math.min(source.chunk, length - from), spectra, from);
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
