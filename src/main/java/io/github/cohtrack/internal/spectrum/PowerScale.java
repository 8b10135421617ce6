package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.spectrum.kernel.SpectrumKernels;

/**
 * Scales tracks so that they add up to their periodograms, and so to the signal's variance.
 *
 * <p>The exponential of a noisy log is too high on average, and the log's bias is that of noise,
 * which a tone does not have. Each scale is a ratio of two sums under a triangle in time, and is
 * applied under the same triangle. That keeps the total exactly, and keeps an artefact local.
 */
final class PowerScale {
  /** The segments from one triangle's peak to the next. */
  static final int SPACING = 64;

  private static final SpectrumKernels KERNELS = Kernels.of(SpectrumKernels.class);

  private final int count;
  private final double perRow;
  private final double[][] periodograms;
  private final double[][] tracks;

  /**
   * For {@code count} neighbouring frequencies.
   *
   * @param local whether the scale may change with time, as a tracker that does not adapt forbids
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

  /** Ends the adding. The periodograms become densities by the factors from {@code column} on. */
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

  /** Where nothing was measured, a track is left as it is. */
  static double ratio(double periodograms, double track) {
    return periodograms > 0 && track > 0 ? periodograms / track : 1;
  }

  private void add(double[][] sums, int row, double[] values, int at) {
    double place = (row + 0.5) * perRow;
    int peak = (int) place;
    KERNELS.shareOut(values, at, place - peak, sums[peak], sums[peak + 1], count);
  }
}
