package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.spectrum.kernel.SpectrumKernels;

/**
 * Scales tracks so that they add up to their periodograms, and so to the signal's variance. *
 *
 * <p>The exponential of a noisy log is too high on average, and the log's bias is that of noise,
 * which a tone does not have. So periodograms and tracks are both summed under overlapping
 * triangular windows in time. Each window's ratio is a scale, and a row's factor is interpolated
 * between its two windows. That keeps the total exactly, and keeps an artefact local.
 */
final class PowerScale {
  /** The peaks of the windows lie this many segments apart. */
  static final int SPACING = 64;

  private static final SpectrumKernels KERNELS = Kernels.of(SpectrumKernels.class);

  private final int count;
  private final double perRow;

  /**
   * The sums by window and frequency, until {@link #computeFactors} replaces them by the factors.
   */
  private final double[][] periodograms;

  private final double[][] tracks;

  /**
   * Makes a scale for {@code count} neighbouring frequencies.
   *
   * @param local whether the scale may change with time; it must not for a tracker that does not
   *     adapt
   */
  PowerScale(int rows, int count, boolean local) {
    this.count = count;
    int intervals = local ? rows / SPACING : 0;
    perRow = (double) intervals / rows;
    periodograms = new double[intervals + 2][count];
    tracks = new double[intervals + 2][count];
  }

  void addPeriodogram(int row, double[] values, int at) {
    add(periodograms, row, values, at);
  }

  void addTrack(int row, double[] values, int at) {
    add(tracks, row, values, at);
  }

  /**
   * Turns the sums into factors, once all rows are added. The values of {@code toDensity} from
   * {@code column} on turn a periodogram into a density.
   */
  void computeFactors(double[] toDensity, int column) {
    for (int peak = 0; peak < tracks.length; peak++) {
      for (int i = 0; i < count; i++) {
        periodograms[peak][i] =
            ratio(periodograms[peak][i] * toDensity[column + i], tracks[peak][i]);
      }
    }
  }

  void apply(int row, double[] power, int at) {
    double place = (row + 0.5) * perRow;
    int peak = (int) place;
    KERNELS.scale(power, at, place - peak, periodograms[peak], periodograms[peak + 1], count);
  }

  /** Returns the factor for two sums. It is 1 where nothing was measured. */
  static double ratio(double periodograms, double track) {
    return periodograms > 0 && track > 0 ? periodograms / track : 1;
  }

  private void add(double[][] sums, int row, double[] values, int at) {
    double place = (row + 0.5) * perRow;
    int peak = (int) place;
    KERNELS.shareOut(values, at, place - peak, sums[peak], sums[peak + 1], count);
  }
}
