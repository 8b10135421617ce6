package io.github.cohtrack.jmh.wavelet;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.wavelet.Morse;
import io.github.cohtrack.simulate.CoupledPair;
import java.util.Arrays;

/** The settings and the error measure of Halliday et al. (2018). */
final class Paper {
  static final double RATE = 1000;
  static final int SAMPLES = 200_000;
  static final int SEGMENT = 128;
  static final int SCALES = 31;
  static final int WAVELETS = 10;
  static final double LOWEST_HERTZ = 8;
  static final double HIGHEST_HERTZ = 256;
  static final Multiwavelet MULTIWAVELET =
      Multiwavelet.standard().withLowestFrequency(LOWEST_HERTZ).withHighestFrequency(HIGHEST_HERTZ);

  private Paper() {}

  /** The coherence in each row at each sample, by circular convolution at the full length. */
  static double[][] plainCoherence(CoupledPair pair, FftBackend fft) {
    PlainMultiwavelet plain =
        new PlainMultiwavelet(Morse.ofFirstOrders(9, 3, WAVELETS), SAMPLES, fft);
    double[] frequencies = new double[SCALES];
    Arrays.setAll(frequencies, row -> LOWEST_HERTZ * Math.pow(2, row / 6.0) / RATE);
    return plain.coherence(pair.x().samples(), pair.y().samples(), frequencies);
  }

  /** The paper's "MSD", which is a root mean square, of one estimate for each whole segment. */
  static double error(double[] estimate, double[] truth) {
    double squares = 0;
    for (int l = 0; l < truth.length; l++) {
      squares += (estimate[l] - truth[l]) * (estimate[l] - truth[l]);
    }
    return Math.sqrt(squares / truth.length);
  }

  /** For each time, the mean over the frequencies with indices {@code from} to {@code to}. */
  static double[] meanOver(TimeFrequencyMap map, int from, int to) {
    return map.bandMean(map.frequencies()[from], map.frequencies()[to]);
  }

  /** The error of the mean over the first 31 frequencies, in a map with one time a step. */
  static double error(TimeFrequencyMap map, CoupledPair pair, int step) {
    return error(meanOver(map, 0, SCALES - 1), pair.truthBySegment(step));
  }

  /** The error of the mean over frequencies of {@link #plainCoherence}, at segment centres. */
  static double error(double[][] plain, CoupledPair pair) {
    double[] truth = pair.truthBySegment(SEGMENT);
    double[] means = new double[truth.length];
    for (double[] row : plain) {
      Arrays.setAll(means, l -> means[l] + row[l * SEGMENT + SEGMENT / 2] / plain.length);
    }
    return error(means, truth);
  }

  /** Whether an error is within 10% of that of ten wavelets on scenario 1. */
  static boolean isUsual(double error) {
    return Math.abs(error / 0.077 - 1) < 0.1;
  }
}
