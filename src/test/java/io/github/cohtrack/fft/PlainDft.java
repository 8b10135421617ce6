package io.github.cohtrack.fft;

/** The DFT straight from its definition, with compensated sums so that it can judge an FFT. */
final class PlainDft {
  private final int length;
  private final double[] cos;
  private final double[] sin;

  PlainDft(int length) {
    this.length = length;
    cos = new double[length];
    sin = new double[length];
    for (int n = 0; n < length; n++) {
      double angle = 2 * Math.PI * (2 * n > length ? n - length : n) / length;
      cos[n] = Math.cos(angle);
      sin[n] = Math.sin(angle);
    }
  }

  /**
   * Bin k of one transform in a plan's layout, as real and imaginary part.
   *
   * @param first the index of the transform's first real part
   * @param sign of the exponent
   */
  double[] bin(double[] data, int first, int batch, int k, int sign) {
    double[] sum = new double[2];
    double[] lost = new double[2];
    int power = 0;
    for (int n = 0; n < length; n++) {
      double re = data[first + 2 * n * batch];
      double im = data[first + (2 * n + 1) * batch];
      add(re * cos[power] - sign * im * sin[power], 0, sum, lost);
      add(im * cos[power] + sign * re * sin[power], 1, sum, lost);
      power += power + k < length ? k : k - length;
    }
    return sum;
  }

  private static void add(double term, int part, double[] sum, double[] lost) {
    double corrected = term - lost[part];
    double next = sum[part] + corrected;
    lost[part] = (next - sum[part]) - corrected;
    sum[part] = next;
  }
}
