package io.github.cohtrack.significance;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.significance.SelfCorrelations;
import io.github.cohtrack.internal.significance.Windows;

/**
 * The self-correlations of one series, from which its chance coherence with any partner follows.
 * They are the costly part of the moments null: compute them once with {@link
 * SeriesCoherence#statistics}, and reuse them. Immutable and thread-safe.
 *
 * <p>With v(a,n) = conj(w[n])·w[n+a], m(a) is the mean of v(a,n), and G(a,b,p) the mean of
 * v(a,n)·conj(v(b,n+p)), each over every n for which the values exist. For the whole record G is
 * never stored, so only m is reused.
 */
public final class SeriesStatistics {
  final SelfCorrelations correlations;

  SeriesStatistics(SelfCorrelations correlations) {
    this.correlations = correlations;
  }

  /** m(a) as {real, imaginary}, for a from 0 to N-1. */
  public double[] autocorrelation(int a) {
    Checks.between("The lag a", a, 0, correlations.layout.window() - 1);
    return correlations.autocorrelation(a);
  }

  /**
   * G(a,b,p) as {real, imaginary}, for a and b from 1 to N-1 and |p| up to the largest lag. NaN
   * where no n has all four values.
   */
  public double[] fourthOrder(int a, int b, int p) {
    Checks.between("The lag a", a, 1, correlations.layout.window() - 1);
    Checks.between("The lag b", b, 1, correlations.layout.window() - 1);
    Checks.between("The lag p", p, -correlations.layout.reach(), correlations.layout.reach());
    return correlations.fourthOrder(a, b, p);
  }

  /** The null moments of this series' coherence with a partner, on the standard engine. */
  public NullMoments against(SeriesStatistics partner) {
    return against(partner, Engine.standard());
  }

  /**
   * The null moments of this series' coherence with a partner.
   *
   * @throws io.github.cohtrack.InvalidInputException if length, window or largest lag differ
   */
  public NullMoments against(SeriesStatistics partner, Engine engine) {
    correlations.requireMatch(partner.correlations);
    Windows windows = correlations.windowsWith(partner.correlations);
    return new NullMoments(correlations.against(partner.correlations, windows, engine));
  }
}
