package io.github.cohtrack.internal.significance.rows;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The step-up correction of Benjamini and Hochberg (1995). */
public final class FalseDiscovery {
  private FalseDiscovery() {}

  /** For each test, the lowest false discovery rate at which it passes. NaN is no test. */
  public static double[] qValues(double[] pValues) {
    int[] ascending =
        IntStream.range(0, pValues.length)
            .filter(i -> !Double.isNaN(pValues[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> pValues[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] qValues = pValues.clone();
    double lowest = 1;
    for (int rank = ascending.length; rank > 0; rank--) {
      lowest = Math.min(lowest, pValues[ascending[rank - 1]] * ascending.length / rank);
      qValues[ascending[rank - 1]] = lowest;
    }
    return qValues;
  }
}
