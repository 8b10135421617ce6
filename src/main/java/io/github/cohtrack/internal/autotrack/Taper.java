package io.github.cohtrack.internal.autotrack;

/**
 * One flat-topped taper, whose edges are quarter sine waves.
 *
 * <p>Two Slepian tapers would smear each bin over three before any kernel is chosen. One nearly
 * flat taper uses the samples as well, and leaves all smoothing to the cross-validation.
 */
final class Taper {

  /** Bins further apart than this share under 0.1% of their noise. */
  private static final int CORRELATED_BINS = 5;

  final double[] weights;

  /** The correlation between the cross-spectra of white noise 0, 1, 2, … bins apart. */
  final double[] correlation = new double[CORRELATED_BINS + 1];

  Taper(int length, double edge) {
    weights = new double[length];
    for (int n = 0; n < length; n++) {
      double fromEnd = Math.min(n + 0.5, length - n - 0.5) / length;
      weights[n] = Math.sin(Math.PI / 2 * Math.min(1, fromEnd / edge));
    }
    double own = overlap(weights, 0);
    for (int bins = 0; bins < correlation.length; bins++) {
      correlation[bins] = Math.pow(overlap(weights, bins) / own, 2);
    }
  }

  /** The transform of the squared taper, which is real about its centre. */
  private static double overlap(double[] weights, int bins) {
    double sum = 0;
    for (int n = 0; n < weights.length; n++) {
      sum += weights[n] * weights[n] * Math.cos(2 * Math.PI * bins * (n + 0.5) / weights.length);
    }
    return sum;
  }
}
