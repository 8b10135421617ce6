package io.github.cohtrack.internal.oscillation.kernel;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;

/** The state of one adaptive band-pass filter on one channel, with a lane for each trial. */
public final class Resonator {
  /** The last output, y. */
  public final ComplexRow output;

  /** The output before that, for a kernel that works in two passes. */
  public final ComplexRow previous;

  /** Q, the running mean of y(n)·conj(y(n-1)), whose argument is the frequency. */
  public final ComplexRow lagProduct;

  /** The last |y(n) - a·y(n-1)|², or -1 if the input was missing or silent. */
  public final double[] predictionError;

  /** S, the running mean of |y|². */
  public final double[] power;

  /** J, the running mean of the prediction error. */
  public final double[] cost;

  public Resonator(int lanes) {
    output = ComplexRow.padded(lanes);
    previous = ComplexRow.padded(lanes);
    lagProduct = ComplexRow.padded(lanes);
    predictionError = Kernels.padded(lanes);
    power = Kernels.padded(lanes);
    cost = Kernels.padded(lanes);
  }
}
