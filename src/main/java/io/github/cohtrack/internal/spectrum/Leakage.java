package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.Engine;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Mends the bins of a steep spectrum that a taper fills with power from elsewhere. They are taken
 * from the whitened signal, times the density that whitening removed. The other bins stay as they
 * are, since whitening would flatten a peak that comes and goes.
 */
final class Leakage {
  /**
   * A bin is mended if it reads this many times the most that lies within its taper's main lobe.
   */
  private static final double EXCESS = 2;

  /** A bin that stands this far above the mean of its two flanks is a peak of the signal's own. */
  private static final double PEAK = 4;

  private Leakage() {}

  /**
   * Returns whether the bin lies within a main lobe of a sharp line. Such a bin is not mended,
   * since whitening erases the line and scaling back cannot restore it.
   */
  private static boolean isNearPeak(double[] logs, int bin, int lobe) {
    int last = logs.length - 1;
    for (int centre = Math.max(0, bin - lobe); centre <= Math.min(last, bin + lobe); centre++) {
      double below = logs[Math.min(last, Math.abs(centre - lobe - 1))];
      double above = logs[Math.max(0, last - Math.abs(last - centre - lobe - 1))];
      if (logs[centre] > (below + above) / 2 + Math.log(PEAK)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Overwrites the bins that leakage has filled, and returns how many there are. *
   *
   * @param raw a row of periodograms for each segment, like {@code whitened}
   * @param colour by bin, the power of the signal over that of the whitened signal
   * @param lobe how many bins to each side the main lobe reaches
   */
  static int mend(double[] raw, double[] whitened, double[] colour, int lobe, Engine engine) {
    int bins = colour.length;
    RowTasks tasks = new RowTasks(raw.length / bins, bins);
    double[] seen = meanLogs(raw, whitened, tasks, engine);
    double[] truth = meanLogs(whitened, raw, tasks, engine);
    Arrays.setAll(truth, bin -> truth[bin] + Math.log(colour[bin]));
    int[] filled =
        IntStream.range(0, bins).filter(bin -> isFilled(seen, truth, bin, lobe)).toArray();
    tasks.run(
        engine,
        (task, first, end) -> {
          for (int row = first; row < end; row++) {
            for (int bin : filled) {
              int cell = row * bins + bin;
              if (!Double.isNaN(raw[cell] + whitened[cell])) {
                raw[cell] = whitened[cell] * colour[bin];
              }
            }
          }
        });
    return filled.length;
  }

  private static boolean isFilled(double[] seen, double[] truth, int bin, int lobe) {
    double most =
        Arrays.stream(truth, Math.max(0, bin - lobe), Math.min(truth.length, bin + lobe + 1))
            .max()
            .orElseThrow();
    return seen[bin] > most + Math.log(EXCESS) && !isNearPeak(seen, bin, lobe);
  }

  /**
   * Returns each bin's mean log, over the rows that are defined in both maps. Taking logs keeps one
   * artefact from deciding.
   */
  private static double[] meanLogs(double[] map, double[] other, RowTasks tasks, Engine engine) {
    int bins = tasks.bins();
    double[][] sums = new double[tasks.count()][bins];
    int[] defined = new int[tasks.count()];
    tasks.run(
        engine,
        (task, first, end) -> {
          double[] logs = new double[bins];
          for (int at = first * bins; at < end * bins; at += bins) {
            if (!Double.isNaN(map[at] + other[at])) {
              defined[task]++;
              System.arraycopy(map, at, logs, 0, bins);
              SpectrumFilter.toLog(logs, 0, bins);
              addTo(sums[task], logs);
            }
          }
        });
    double[] means = new double[bins];
    for (double[] sum : sums) {
      addTo(means, sum);
    }
    double count = Arrays.stream(defined).sum();
    Arrays.setAll(means, bin -> means[bin] / count);
    return means;
  }

  private static void addTo(double[] sums, double[] row) {
    for (int bin = 0; bin < sums.length; bin++) {
      sums[bin] += row[bin];
    }
  }
}
