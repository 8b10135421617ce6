package io.github.cohtrack.internal.wavelet.kernel;

import io.github.cohtrack.internal.simd.ComplexRow;

/**
 * An inverse FFT of 360 points, with a row in each lane, that is fused with the filter before it
 * and the products after it. That halves their time, most of which is otherwise loads and stores.
 *
 * <p>360 is 8·9·5, and those share no factor. So the transform is one of three dimensions, with no
 * twiddle factors between them (Good and Thomas). Place [a][b][c] of the work area starts with bin
 * 45a + 40b + 72c, modulo 360. It ends with the time that leaves the remainders a, b and c on
 * division by 8, 9 and 5. Arrays are laid out as in {@link BlockKernels}.
 */
public interface PrimeFactorKernels {
  int POINTS = 360;

  /** How many bins are folded onto each point. */
  int LAPS = 2;

  /**
   * Multiplies a folded spectrum, from value {@code first} on, by the response, and transforms
   * along a. Both are in the order [b][c][a][lap].
   */
  void filterAndEights(ComplexRow folded, int first, double[] response, double[] work, int workAt);

  /** Transforms along a, in place. */
  void eights(double[] work, int workAt);

  /** Transforms one plane, which has all places with the same a, along b and in place. */
  void nines(double[] work, int workAt);

  /** Transforms one plane along c, in place. */
  void fives(double[] work, int workAt);

  /**
   * Transforms a plane of each of two work areas along c. To each place of {@code powers} it adds
   * |x|² + i·|y|², and to that of {@code cross} x·conj(y).
   */
  void fivesAndProducts(
      double[] x, double[] y, int workAt, double[] powers, double[] cross, int sumsAt);
}
