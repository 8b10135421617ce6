package io.github.cohtrack.internal.significance;

/** The smallest and the largest of the positive values that it has been shown. */
public final class PositiveRange {
  private double smallest = Double.POSITIVE_INFINITY;
  private double largest;

  void include(double value) {
    if (value < smallest && value > 0) {
      smallest = value;
    }
    if (value > largest) {
      largest = value;
    }
  }

  /** It is 0 if no value was positive. */
  public double smallest() {
    return Math.min(smallest, largest);
  }

  public double largest() {
    return largest;
  }
}
