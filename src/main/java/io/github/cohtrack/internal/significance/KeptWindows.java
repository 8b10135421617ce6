package io.github.cohtrack.internal.significance;

/**
 * The windows whose own values a result keeps. Time averages and tests take every window anyway.
 * Value i belongs to window floor(first + i·advance), and is NaN if there is no such window.
 */
public record KeptWindows(double first, double advance, int count) {
  public static final KeptWindows NONE = new KeptWindows(0, 1, 0);

  /** Every window of this many values, in a series of this length. */
  public static KeptWindows all(int length, int window) {
    return new KeptWindows(0, 1, length - window + 1);
  }

  public long windowOf(int value) {
    return (long) Math.floor(first + value * advance);
  }
}
