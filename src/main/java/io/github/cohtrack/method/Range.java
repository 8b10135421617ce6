package io.github.cohtrack.method;

/** The value of an option with two ends, such as a band of frequencies. */
public record Range(double low, double high) {
  /** As an option takes it, such as {@code 8.0,13.0}. */
  @Override
  public String toString() {
    return low + "," + high;
  }
}
