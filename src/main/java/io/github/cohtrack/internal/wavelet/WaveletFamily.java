package io.github.cohtrack.internal.wavelet;

/**
 * One or more analytic wavelets that are scaled together. A frequency is given as its ratio to the
 * row's frequency, and a time in periods of the row's frequency.
 */
public interface WaveletFamily {
  /** The number of wavelets. */
  int size();

  /** Writes each wavelet's real frequency response at a ratio above 0. */
  void respond(double ratio, double[] responses);

  Extent extent();

  /**
   * How far a family reaches in frequency and in time.
   *
   * @param lowRatio the responses are negligible below this
   * @param highRatio the responses are negligible above this
   * @param nyquistRatio 0.1% of the energy lies above this
   * @param reachPeriods the wavelets are negligible this far from their centre
   * @param conePeriods half the width of the cone of influence
   */
  record Extent(
      double lowRatio,
      double highRatio,
      double nyquistRatio,
      double reachPeriods,
      double conePeriods) {}
}
