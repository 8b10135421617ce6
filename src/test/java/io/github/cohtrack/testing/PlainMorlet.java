package io.github.cohtrack.testing;

/** The Morlet transform with f0 = 1, as a sum in time. */
public final class PlainMorlet {
  private PlainMorlet() {}

  /** The real and the imaginary part at one sample, for a frequency in cycles a sample. */
  public static double[] at(double[] samples, double mean, double frequency, int centre) {
    int reach = (int) (8 / frequency);
    double[] sum = new double[2];
    for (int n = Math.max(0, centre - reach); n < Math.min(samples.length, centre + reach); n++) {
      double periods = (centre - n) * frequency;
      double envelope = frequency * Math.sqrt(2 / Math.PI) * Math.exp(-periods * periods / 2);
      sum[0] += (samples[n] - mean) * envelope * Math.cos(2 * Math.PI * periods);
      sum[1] += (samples[n] - mean) * envelope * Math.sin(2 * Math.PI * periods);
    }
    return sum;
  }
}
