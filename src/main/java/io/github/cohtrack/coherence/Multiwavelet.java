package io.github.cohtrack.coherence;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.filter.FlatRuns;
import io.github.cohtrack.internal.wavelet.CrossSpectra;
import io.github.cohtrack.internal.wavelet.Grid;
import io.github.cohtrack.internal.wavelet.GridSettings;
import io.github.cohtrack.internal.wavelet.Morse;

/**
 * Coherence from K orthogonal generalised Morse wavelets at each scale (Brittain et al. 2007; as
 * used by Halliday et al. 2018, section 2.4). Immutable and thread-safe.
 *
 * <p>With Wx and Wy the transforms of the two signals, the spectra Sxx, Syy and Sxy are the means
 * of |Wx|², |Wy|² and Wx·conj(Wy) over the K wavelets, and coherence is |Sxy|²/(Sxx·Syy). Each
 * signal's mean is removed, and it is extended with zeros.
 *
 * <p>A row's frequency f is the centroid of the family's energy. The family is wide: for K = 10,
 * 90% of that energy lies between 0.48·f and 1.5·f.
 *
 * <p>Cells are NaN within the cone of influence of a missing (NaN or infinite) sample, and where a
 * signal has dropped out to a constant. A flat stretch that the signal jumps into or out of counts
 * as missing.
 */
public final class Multiwavelet {
  private static final Multiwavelet STANDARD = of(10, 9, 3, GridSettings.STANDARD);

  private final double beta;
  private final double gamma;
  private final Morse family;
  private final GridSettings cells;

  private Multiwavelet(double beta, double gamma, Morse family, GridSettings cells) {
    this.beta = beta;
    this.gamma = gamma;
    this.family = family;
    this.cells = cells;
  }

  private static Multiwavelet of(int wavelets, double beta, double gamma, GridSettings cells) {
    return new Multiwavelet(beta, gamma, Morse.ofFirstOrders(beta, gamma, wavelets), cells);
  }

  /** Ten wavelets with β = 9 and γ = 3, at every sample, with six rows an octave. */
  public static Multiwavelet standard() {
    return STANDARD;
  }

  /**
   * A copy whose rows rise from this many Hz. By default they descend from the highest frequency
   * for five octaves, or until the cone of influence would cover half the signal.
   */
  public Multiwavelet withLowestFrequency(double hertz) {
    return with(cells.withLowest(hertz));
  }

  /**
   * A copy with no row above this many Hz. The default is a quarter of the rate, or the highest
   * usable frequency if that is lower.
   */
  public Multiwavelet withHighestFrequency(double hertz) {
    return with(cells.withHighest(hertz));
  }

  /** A copy with this many rows in each octave, from 1 to 1000. */
  public Multiwavelet withScalesPerOctave(int scales) {
    return with(cells.withPerOctave(scales));
  }

  /**
   * A copy that keeps only samples step/2, step/2 + step and so on, with integer division. Those
   * are the centres of the z-tracker's segments of that length. Nothing is averaged between them.
   */
  public Multiwavelet withStep(int step) {
    return with(cells.withStep(step));
  }

  /** A copy with K wavelets, from 2 to 64. More give less variance and less resolution. */
  public Multiwavelet withWavelets(int count) {
    Checks.require(
        count >= 2 && count <= Morse.MOST_ORDERS,
        "The number of wavelets is %d. Give 2 to %d; with one, coherence is always 1.",
        count,
        Morse.MOST_ORDERS);
    return of(count, beta, gamma, cells);
  }

  /**
   * A copy with this β, from 1 to 200. A larger one narrows the band and lengthens the wavelets.
   */
  public Multiwavelet withBeta(double beta) {
    return of(family.size(), beta, gamma, cells);
  }

  /** A copy with this γ, from 1 to 10. A larger one steepens the upper edge of the band. */
  public Multiwavelet withGamma(double gamma) {
    return of(family.size(), beta, gamma, cells);
  }

  /** Estimates coherence on the standard engine. */
  public MultiwaveletEstimate estimate(Signal x, Signal y) {
    return estimate(x, y, Engine.standard());
  }

  /**
   * Estimates coherence.
   *
   * @throws io.github.cohtrack.InvalidInputException if the signals differ in length, rate or
   *     start, or one is flat throughout; if a frequency puts over 0.1% of the family's energy
   *     above Nyquist, or has a cone of influence that covers the whole signal; or if the result
   *     would not fit the heap
   */
  public MultiwaveletEstimate estimate(Signal x, Signal y, Engine engine) {
    Checks.pair(x, y);
    Grid grid = cells.on(x, family);
    int wavelets = family.size();
    return new MultiwaveletEstimate(
        grid,
        CrossSpectra.of(FlatRuns.blankedAtJumps(x), FlatRuns.blankedAtJumps(y), grid, engine),
        wavelets,
        grid.settings().with("wavelets", wavelets).with("beta", beta).with("gamma", gamma).toMap());
  }

  private Multiwavelet with(GridSettings changed) {
    return new Multiwavelet(beta, gamma, family, changed);
  }
}
