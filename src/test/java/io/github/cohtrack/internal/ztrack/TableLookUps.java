package io.github.cohtrack.internal.ztrack;

/** Reads single values from a table that the library itself applies only to whole rows. */
public final class TableLookUps {
  private TableLookUps() {}

  public static double coherence(BiasTables tables, double meanZ) {
    double[] value = {meanZ};
    tables.coherence().apply(value, 0, 1);
    return value[0];
  }
}
