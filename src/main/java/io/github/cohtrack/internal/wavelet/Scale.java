package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.internal.wavelet.WaveletFamily.Extent;
import java.util.Arrays;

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
  public void respond(double at, double[] responses) {
    // A response that was cut at its edges would ring faintly all through a block. So it goes on
    // until it is below rounding error, wherever the block has the bins.
    Extent extent = family.extent();
    double ratio = at / frequency;
    double beyond = (extent.highRatio() - extent.lowRatio()) / 4;
    if (at <= 0
        || at >= 0.5
        || ratio <= extent.lowRatio() - beyond
        || ratio >= extent.highRatio() + beyond) {
      Arrays.fill(responses, 0);
      return;
    }
    family.respond(ratio, responses);
    if (at > ROLL_OFF_START) {
      double rollOff = normalTail((at - ROLL_OFF_CENTRE) / ROLL_OFF_WIDTH);
      for (int k = 0; k < responses.length; k++) {
        responses[k] *= rollOff;
      }
    }
  }

  /**
   * The share of a normal distribution above z, within 1e-15, from its power series. A library's
   * version would cost a first call more time to load than all planning takes.
   */
  static double normalTail(double z) {
    double term = z;
    double sum = z;
    for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
      term *= z * z / odd;
      sum += term;
    }
    return 0.5 - sum * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The responses are negligible below this frequency. */
  public double lowEdge() {
    return frequency * family.extent().lowRatio();
  }

  /** The responses have 0.1% of their energy above this frequency. */
  public double mainEdge() {
    return frequency * family.extent().nyquistRatio();
  }

  /** The responses are negligible above this frequency. */
  public double highEdge() {
    return Math.min(0.5, frequency * family.extent().highRatio());
  }

  /** How many samples on each side matter to a coefficient. */
  public double reach() {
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
