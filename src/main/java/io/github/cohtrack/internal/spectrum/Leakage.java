package io.github.cohtrack.internal.spectrum;

import java.util.Arrays;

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
  static int mend(double[] raw, double[] whitened, double[] colour, int lobe) {
    int bins = colour.length;
    double[] seen = meanLogs(raw, whitened, bins);
    double[] truth = meanLogs(whitened, raw, bins);
    Arrays.setAll(truth, bin -> truth[bin] + Math.log(colour[bin]));
    int mended = 0;
    for (int bin = 0; bin < bins; bin++) {
      double most =
          Arrays.stream(truth, Math.max(0, bin - lobe), Math.min(bins, bin + lobe + 1))
              .max()
              .orElseThrow();
      if (seen[bin] > most + Math.log(EXCESS) && !isNearPeak(seen, bin, lobe)) {
        mended++;
        for (int cell = bin; cell < raw.length; cell += bins) {
          raw[cell] =
              Double.isNaN(raw[cell] + whitened[cell]) ? raw[cell] : whitened[cell] * colour[bin];
        }
      }
    }
    return mended;
  }

  /**
   * Returns each bin's mean log, over the rows that are defined in both maps. Taking logs keeps one
   * artefact from deciding.
   */
  private static double[] meanLogs(double[] map, double[] other, int bins) {
    double[] means = new double[bins];
    double[] logs = new double[bins];
    int rows = 0;
    for (int at = 0; at < map.length; at += bins) {
      if (!Double.isNaN(map[at] + other[at])) {
        rows++;
        System.arraycopy(map, at, logs, 0, bins);
        SpectrumFilter.toLog(logs, 0, bins);
        Arrays.setAll(means, bin -> means[bin] + logs[bin]);
      }
    }
    double count = rows;
    Arrays.setAll(means, bin -> means[bin] / count);
    return means;
  }
}
