package io.github.cohtrack.internal.lsw;

/** Filters as polynomials in the delay z, with the constant term first. */
public final class Polynomials {
  private Polynomials() {}

  /** The product a(z)·b(z). */
  public static double[] product(double[] a, double[] b) {
    return product(a, b, 1);
  }

  /** The next coarser wavelet, h(z)·ψ(z²). Autocorrelations obey the same rule. */
  public static double[] coarser(double[] scaling, double[] wavelet) {
    return product(scaling, wavelet, 2);
  }

  /** The autocorrelation at every lag, with lag 0 in the middle. */
  public static double[] autocorrelation(double[] filter) {
    double[] reversed = new double[filter.length];
    for (int k = 0; k < filter.length; k++) {
      reversed[k] = filter[filter.length - 1 - k];
    }
    return product(filter, reversed);
  }

  private static double[] product(double[] a, double[] b, int dilation) {
    double[] product = new double[a.length + dilation * (b.length - 1)];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < b.length; k++) {
        product[i + dilation * k] += a[i] * b[k];
      }
    }
    return product;
  }
}
