package io.github.cohtrack.internal.wavelet;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * A family at one row's frequency, on sampled data. Frequencies are in cycles a sample.
 *
 * <p>A response that is cut off at Nyquist rings for ever, and no block could hold it. So all
 * responses roll off just below Nyquist, along the integral of a Gaussian.
 */
public record Scale(WaveletFamily family, double frequency) {
  private static final double ROLL_OFF_CENTRE = 0.4625;
  private static final double ROLL_OFF_WIDTH = 0.0075;

  /** Up to here the roll-off changes nothing, to nine digits. */
  private static final double ROLL_OFF_START = ROLL_OFF_CENTRE - 6 * ROLL_OFF_WIDTH;

  private static final double ROLL_OFF_REACH = 5.3 / (2 * Math.PI * ROLL_OFF_WIDTH);

  /** The highest usable frequency: 0.1% of the energy above Nyquist, and short of the roll-off. */
  public static double highestFrequency(WaveletFamily family) {
    return Math.min(ROLL_OFF_START, 0.5 / family.extent().nyquistRatio());
  }

  /** Writes each wavelet's response at a frequency from 0 to Nyquist. */
  void respond(double at, double[] responses) {
    if (at <= lowEdge() || at >= highEdge()) {
      Arrays.fill(responses, 0);
      return;
    }
    family.respond(at / frequency, responses);
    if (at > ROLL_OFF_START) {
      double rollOff = 0.5 * Erfc.value((at - ROLL_OFF_CENTRE) / (Math.sqrt(2) * ROLL_OFF_WIDTH));
      for (int k = 0; k < responses.length; k++) {
        responses[k] *= rollOff;
      }
    }
  }

  /** The responses are 0 below this frequency. */
  double lowEdge() {
    return frequency * family.extent().lowRatio();
  }

  /** The responses are 0 above this frequency. */
  double highEdge() {
    return Math.min(0.5, frequency * family.extent().highRatio());
  }

  /** How many samples on each side matter to a coefficient. */
  double reach() {
    double own = family.extent().reachPeriods() / frequency;
    return highEdge() > ROLL_OFF_CENTRE - 3 * ROLL_OFF_WIDTH
        ? Math.hypot(own, ROLL_OFF_REACH)
        : own;
  }

  /** Half the width of the cone of influence, in samples. */
  public double cone() {
    return family.extent().conePeriods() / frequency;
  }
}
