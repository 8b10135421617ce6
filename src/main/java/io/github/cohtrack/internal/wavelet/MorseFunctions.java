package io.github.cohtrack.internal.wavelet;

/**
 * The generalised Morse functions of orders 0 to {@code count - 1} (Olhede and Walden 2002), which
 * are orthonormal under (1/2π)∫dw. With x = 2w^γ they are Laguerre functions of x.
 */
final class MorseFunctions {
  private static final double STIRLING_FROM = 16;

  private final double beta;
  private final double gamma;
  private final double r;
  private final double logNorm;

  /** Coefficients of the recurrence between normalised orders, which cannot overflow. */
  private final double[] previousWeight;

  private final double[] nextScale;

  MorseFunctions(double beta, double gamma, int count) {
    this.beta = beta;
    this.gamma = gamma;
    r = (2 * beta + 1) / gamma;
    logNorm = 0.5 * (Math.log(2 * Math.PI * gamma) + r * Math.log(2) - logGamma(r));
    previousWeight = new double[count];
    nextScale = new double[count];
    for (int k = 0; k < count; k++) {
      previousWeight[k] = k == 0 ? 0 : Math.sqrt(k * (k + r - 1));
      nextScale[k] = 1 / Math.sqrt((k + 1) * (k + r));
    }
  }

  /** Writes {@code gain} times the orders from {@code firstOrder} on, at w above 0. */
  void evaluate(double w, double gain, int firstOrder, double[] values) {
    double logW = Math.log(w);
    double power = Math.exp(gamma * logW);
    double previous = 0;
    double current = gain * Math.exp(logNorm + beta * logW - power);
    for (int k = 0; k < nextScale.length; k++) {
      if (k >= firstOrder) {
        values[k - firstOrder] = current;
      }
      double next = (2 * k + r - 2 * power) * current - previousWeight[k] * previous;
      previous = current;
      current = next * nextScale[k];
    }
  }

  /** The w at which order 0 peaks. */
  double peak() {
    return Math.pow(beta / gamma, 1 / gamma);
  }

  /** A w far enough beyond the highest order's last turning point for all orders to be nil. */
  double ceiling() {
    double turningPoint = 4 * nextScale.length + 2 * r;
    return Math.pow((turningPoint + 20 * Math.cbrt(turningPoint) + 70) / 2, 1 / gamma);
  }

  /**
   * The mean w of all orders' energy. With s = 1/γ, order k has the mean of x^s that is k!/Γ(k + r)
   * times the sum over j up to k of C(s, k - j)²·Γ(j + r + s)/j!.
   */
  double centroid() {
    double s = 1 / gamma;
    double sum = 0;
    double ratio = Math.exp(logGamma(r + s) - logGamma(r));
    for (int k = 0; k < nextScale.length; k++) {
      double term = ratio;
      for (int j = k; j >= 0; j--) {
        sum += term;
        double binomialStep = (s - (k - j)) / (k - j + 1);
        term *= binomialStep * binomialStep * j / (j - 1 + r + s);
      }
      ratio *= (k + r + s) / (k + r);
    }
    return sum / nextScale.length / Math.pow(2, s);
  }

  /**
   * Stirling's series, from an argument that has been raised until it is exact. A library's version
   * would cost a first call more time to load than all planning takes.
   */
  static double logGamma(double positive) {
    double x = positive;
    double product = 1;
    for (; x < STIRLING_FROM; x++) {
      product *= x;
    }
    double t = 1 / (x * x);
    double series =
        (1.0 / 12 - t * (1.0 / 360 - t * (1.0 / 1260 - t * (1.0 / 1680 - t / 1188)))) / x;
    return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product);
  }
}
