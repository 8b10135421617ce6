package io.github.cohtrack.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** Compares whole maps: AssertJ's own array comparison takes quadratic time. */
public final class Distance {
  private Distance() {}

  /** The largest absolute difference; NaN if any value is NaN. */
  public static double between(double[] a, double[] b) {
    assertThat(a.length).isEqualTo(b.length).isPositive();
    double largest = 0;
    for (int i = 0; i < a.length; i++) {
      largest = Math.max(largest, Math.abs(a[i] - b[i]));
    }
    return largest;
  }
}
