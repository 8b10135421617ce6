package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.simd.RowKernels;

/**
 * The adaptive Kalman filter and its backward pass, over numbered slots: one for each segment of a
 * record, or a ring for a stream. All frequencies share one gain and one variance.
 */
final class ZFilter {
  /** The tracked z, with a row of bins for each slot. */
  final double[] state;

  /** r for each slot. It is NaN in a gap, as are the process noise and the gain. */
  final double[] measurementNoise;

  final double[] processNoise;
  final double[] gain;

  /** P for each slot. It keeps growing through a gap. */
  final double[] variance;

  private final double[] predictedVariance;
  private final RowKernels kernels;
  private final BiasTables tables;
  private final double alpha;
  private final int bins;
  private final Band band;

  /** The slot of the latest state, or -1 before the first usable segment. */
  private int previous = -1;

  private double q;

  ZFilter(ZModel model, Segments segments) {
    int slots = segments.count();
    kernels = model.twins().rows();
    tables = model.tables();
    alpha = model.settings().alpha;
    bins = segments.innerBins();
    band = model.settings().residualBand(segments);
    state = new double[slots * bins];
    measurementNoise = new double[slots];
    processNoise = new double[slots];
    gain = new double[slots];
    variance = new double[slots];
    predictedVariance = new double[slots];
  }

  boolean isGap(int slot) {
    return Double.isNaN(gain[slot]);
  }

  /** Takes in the next segment, whose z begins at {@code z[at]}. */
  void step(double[] z, int at, int slot) {
    double total = kernels.sum(z, at, bins);
    if (Double.isNaN(total)) {
      skip(slot);
      return;
    }
    double inBand = band.count() == bins ? total : kernels.sum(z, at + band.from(), band.count());
    double r = tables.variance(inBand / band.count());
    if (previous < 0) {
      System.arraycopy(z, at, state, slot * bins, bins);
      gain[slot] = 1;
      variance[slot] = tables.nullVariance();
    } else {
      double before = variance[previous];
      double residual =
          kernels.squaredDistance(
                  z, at + band.from(), state, previous * bins + band.from(), band.count())
              / band.count();
      q = alpha * q + (1 - alpha) * Math.max(0, residual - before - r);
      double predicted = before + q;
      double k = predicted / (predicted + r);
      kernels.moveToward(state, previous * bins, z, at, k, state, slot * bins, bins);
      gain[slot] = k;
      variance[slot] = (1 - k) * predicted;
      predictedVariance[slot] = predicted;
    }
    measurementNoise[slot] = r;
    processNoise[slot] = q;
    previous = slot;
  }

  /** A gap is a prediction with no measurement: the state stays and its variance grows. */
  private void skip(int slot) {
    measurementNoise[slot] = Double.NaN;
    processNoise[slot] = Double.NaN;
    gain[slot] = Double.NaN;
    if (previous < 0) {
      variance[slot] = Double.NaN;
      return;
    }
    System.arraycopy(state, previous * bins, state, slot * bins, bins);
    variance[slot] = variance[previous] + q;
    predictedVariance[slot] = variance[slot];
    previous = slot;
  }

  /**
   * One step of the backward pass: smooths {@code slot}, given the smoothed row and variance of the
   * slot {@code next} that follows it in time.
   *
   * @return the smoothed variance
   */
  double smooth(
      int slot, int next, double[] later, int laterAt, double laterVariance, double[] out, int at) {
    double weight = variance[slot] / predictedVariance[next];
    kernels.moveToward(state, slot * bins, later, laterAt, weight, out, at, bins);
    return variance[slot] + weight * weight * (laterVariance - predictedVariance[next]);
  }
}
