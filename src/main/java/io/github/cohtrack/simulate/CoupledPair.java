package io.github.cohtrack.simulate;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;

/** Two simulated signals whose true coherence is the same at every frequency. */
public final class CoupledPair {
  private final Signal x;
  private final Signal y;
  private final double[] truth;

  CoupledPair(Signal x, Signal y, double[] truth) {
    this.x = x;
    this.y = y;
    this.truth = truth;
  }

  /** The first signal. */
  public Signal x() {
    return x;
  }

  /** The second signal. */
  public Signal y() {
    return y;
  }

  /** The true coherence at each sample. */
  public double[] truth() {
    return truth.clone();
  }

  /** The mean true coherence in each whole segment of this many samples. */
  public double[] truthBySegment(int segmentLength) {
    Checks.atLeast("The segment length", segmentLength, 1);
    double[] means = new double[truth.length / segmentLength];
    Arrays.setAll(
        means,
        l ->
            Arrays.stream(truth, l * segmentLength, (l + 1) * segmentLength).sum() / segmentLength);
    return means;
  }
}
