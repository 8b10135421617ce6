package io.github.cohtrack.simulate;

import io.github.cohtrack.Signal;

/** Two simulated signals on one time axis, named x and y. Subclasses add what is true of them. */
public class SignalPair {
  private final Signal x;
  private final Signal y;

  SignalPair(double[] x, double[] y, double rate) {
    this.x = Signal.of(x, rate).withName("x");
    this.y = Signal.of(y, rate).withName("y");
  }

  /** The first signal. */
  public final Signal x() {
    return x;
  }

  /** The second signal. */
  public final Signal y() {
    return y;
  }
}
