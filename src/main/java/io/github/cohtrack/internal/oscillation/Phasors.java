package io.github.cohtrack.internal.oscillation;

import io.github.cohtrack.internal.simd.ComplexRow;
import java.util.Arrays;

/** Complex values of magnitude 1 whose phase is a whole multiple of that of a signal. */
public final class Phasors {
  private Phasors() {}

  /** Returns exp(i·times·arg z) for each value of z. */
  public static ComplexRow of(ComplexRow z, int times) {
    ComplexRow phasors = new ComplexRow(new double[z.re().length], new double[z.re().length]);
    Arrays.fill(phasors.re(), 1);
    multiply(phasors, z, times);
    return phasors;
  }

  /** Multiplies by exp(i·times·arg z): powers by squaring cost far less than a sine and cosine. */
  public static void multiply(ComplexRow product, ComplexRow z, int times) {
    double sign = Math.signum((double) times);
    double[] productRe = product.re();
    double[] productIm = product.im();
    for (int n = 0; n < productRe.length; n++) {
      double re = z.re()[n];
      double im = z.im()[n];
      double scale = 1 / Math.sqrt(re * re + im * im);
      re *= scale;
      im *= sign * scale;
      for (int power = Math.abs(times); power > 0; power >>= 1) {
        if ((power & 1) != 0) {
          double turned = productRe[n] * re - productIm[n] * im;
          productIm[n] = productRe[n] * im + productIm[n] * re;
          productRe[n] = turned;
        }
        double squared = re * re - im * im;
        im = 2 * re * im;
        re = squared;
      }
    }
  }
}
