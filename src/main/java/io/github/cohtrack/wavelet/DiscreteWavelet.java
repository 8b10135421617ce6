package io.github.cohtrack.wavelet;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.lsw.DaubechiesFilter;
import io.github.cohtrack.internal.lsw.Polynomials;
import java.util.Arrays;
import java.util.Locale;

/**
 * An orthonormal wavelet of Daubechies' extremal-phase family, whose first member is Haar's.
 * Immutable and thread-safe. Level 1 is the finest, and every level's wavelet has unit norm.
 *
 * <p>Daubechies (1992), Ten Lectures on Wavelets, SIAM.
 */
public final class DiscreteWavelet {
  private static final int MOST_MOMENTS = 10;
  private static final int MOST_LEVELS = 30;

  private final double[] scaling;

  private DiscreteWavelet(double[] scaling) {
    this.scaling = scaling;
  }

  /** The Haar wavelet: the sharpest in time, and the least selective in frequency. */
  public static DiscreteWavelet haar() {
    return daubechies(1);
  }

  /** The wavelet with 1 to 10 vanishing moments, whose filters have twice as many taps. */
  public static DiscreteWavelet daubechies(int moments) {
    Checks.between("The number of vanishing moments", moments, 1, MOST_MOMENTS);
    return new DiscreteWavelet(DaubechiesFilter.scaling(moments));
  }

  /** The wavelet called {@code haar}, or {@code db1} to {@code db10}, in either case. */
  public static DiscreteWavelet named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Checks.require(
        lower.matches("haar|db([1-9]|10)"),
        "There is no wavelet '%s'. Use haar, or db1 to db10.",
        name);
    return lower.equals("haar") ? haar() : daubechies(Integer.parseInt(lower.substring(2)));
  }

  /** The name that {@link #named} knows it by. */
  public String name() {
    return scaling.length == 2 ? "haar" : "db" + scaling.length / 2;
  }

  /** The low-pass filter h, whose taps add up to √2. */
  public double[] scalingFilter() {
    return scaling.clone();
  }

  /** The high-pass filter, which is the wavelet of level 1: h reversed, with alternating signs. */
  public double[] waveletFilter() {
    double[] filter = new double[scaling.length];
    Arrays.setAll(filter, k -> (k % 2 == 0 ? 1 : -1) * scaling[scaling.length - 1 - k]);
    return filter;
  }

  /** The length in samples of a level's wavelet, for levels from 1 to 30. */
  public long support(int level) {
    Checks.between("The level", level, 1, MOST_LEVELS);
    return ((1L << level) - 1) * (scaling.length - 1) + 1;
  }

  /**
   * The matrix A(j,l) = sum over τ of Ψj(τ)·Ψl(τ), where Ψj is the autocorrelation of the wavelet
   * of level j. It says how much of level l's spectrum leaks into level j's periodogram. Level 1 is
   * at index 0.
   */
  public double[][] innerProducts(int levels) {
    Checks.allocatable("The coarsest wavelet", 2 * support(levels), 2, "Use fewer levels.");
    double[] scalingCorrelation = Polynomials.autocorrelation(scaling);
    double[][] shapes = new double[levels][];
    double[][] products = new double[levels][levels];
    for (int l = 0; l < levels; l++) {
      shapes[l] =
          l == 0
              ? Polynomials.autocorrelation(waveletFilter())
              : Polynomials.coarser(scalingCorrelation, shapes[l - 1]);
      for (int j = 0; j <= l; j++) {
        int shift = (shapes[l].length - shapes[j].length) / 2;
        double sum = 0;
        for (int lag = 0; lag < shapes[j].length; lag++) {
          sum += shapes[j][lag] * shapes[l][lag + shift];
        }
        products[j][l] = sum;
        products[l][j] = sum;
      }
    }
    return products;
  }

  @Override
  public String toString() {
    return name();
  }
}
