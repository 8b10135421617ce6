package io.github.cohtrack.internal.wavelet;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The generalised Morse functions of orders 0 to {@code count - 1} (Olhede and Walden 2002), which
 * are orthonormal under (1/2π)∫dw. With x = 2w^γ they are Laguerre functions of x.
 */
final class MorseFunctions {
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
    logNorm = 0.5 * (Math.log(2 * Math.PI * gamma) + r * Math.log(2) - LogGamma.value(r));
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

  /** The mean w of all orders' energy. */
  double centroid() {
    int points = 4096;
    double spacing = ceiling() / points;
    double[] values = new double[nextScale.length];
    double energy = 0;
    double moment = 0;
    for (int i = 1; i <= points; i++) {
      evaluate(i * spacing, 1, 0, values);
      for (double value : values) {
        energy += value * value;
        moment += value * value * i;
      }
    }
    return spacing * moment / energy;
  }
}
