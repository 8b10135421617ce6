package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.wavelet.WaveletFamily.Extent;

/** Finds a family's extent from its energy in frequency and in time, where no formula gives it. */
final class MeasuredExtent {
  /**
   * The shares of the energy that may be cut off. Their roots are the relative errors that causes.
   */
  private static final double NEGLIGIBLE_IN_FREQUENCY = 1e-18;

  private static final double NEGLIGIBLE_IN_TIME = 1e-16;
  private static final double ABOVE_NYQUIST = 1e-3;

  /** The share of the energy outside the cone of influence: 1% on each side. */
  private static final double OUTSIDE_CONE = 2e-2;

  /** Tails fall as t^-(β+1), so for a small β the search has to stop somewhere. */
  private static final int LONGEST_WINDOW_PERIODS = 1024;

  private static final int FIRST_WINDOW_PERIODS = 256;

  private MeasuredExtent() {}

  /** Measures a family whose responses are negligible above the ratio {@code ceiling}. */
  static Extent of(WaveletFamily family, double ceiling) {
    Extent extent = measure(family, ceiling, FIRST_WINDOW_PERIODS);
    return extent.reachPeriods() < 0.4 * FIRST_WINDOW_PERIODS
        ? extent
        : measure(family, ceiling, LONGEST_WINDOW_PERIODS);
  }

  private static Extent measure(WaveletFamily family, double ceiling, int periods) {
    int bins = (int) Math.ceil(ceiling * periods);
    int points = 2 * Integer.highestOneBit(bins);
    double[][] responses = new double[bins][family.size()];
    double[] byBin = new double[bins];
    for (int bin = 1; bin < bins; bin++) {
      family.respond((double) bin / periods, responses[bin]);
      for (double response : responses[bin]) {
        byBin[bin] += response * response;
      }
    }
    double[] byDistance = energyByDistance(responses, points);
    double periodsPerPoint = (double) periods / points;
    return new Extent(
        Math.max(0, bins - 1 - tailStart(reversed(byBin), NEGLIGIBLE_IN_FREQUENCY)) / periods,
        tailStart(byBin, NEGLIGIBLE_IN_FREQUENCY) / periods,
        tailStart(byBin, ABOVE_NYQUIST) / periods,
        tailStart(byDistance, NEGLIGIBLE_IN_TIME) * periodsPerPoint,
        tailStart(byDistance, OUTSIDE_CONE) * periodsPerPoint);
  }

  private static double[] energyByDistance(double[][] responses, int points) {
    FftPlan plan = FftBackend.standard().plan(points, 1);
    double[] scratch = new double[plan.scratchLength()];
    double[] energy = new double[points / 2 + 1];
    // Two orders share a transform. Their responses are real, so the cross terms at -t cancel those
    // at t.
    for (int order = 0; order < responses[0].length; order += 2) {
      int orders = Math.min(2, responses[0].length - order);
      double[] wavelet = new double[2 * points];
      for (int bin = 0; bin < responses.length; bin++) {
        System.arraycopy(responses[bin], order, wavelet, 2 * bin, orders);
      }
      plan.inverse(wavelet, 0, scratch);
      for (int n = 0; n < points; n++) {
        energy[Math.min(n, points - n)] +=
            wavelet[2 * n] * wavelet[2 * n] + wavelet[2 * n + 1] * wavelet[2 * n + 1];
      }
    }
    return energy;
  }

  /** The fractional index beyond which this share of the energy lies. */
  private static double tailStart(double[] energy, double share) {
    double total = 0;
    for (double part : energy) {
      total += part;
    }
    double left = share * total;
    int i = energy.length - 1;
    for (; energy[i] < left; i--) {
      left -= energy[i];
    }
    return i + 0.5 - left / energy[i];
  }

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      reversed[i] = values[values.length - 1 - i];
    }
    return reversed;
  }
}
