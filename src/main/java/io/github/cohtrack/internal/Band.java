package io.github.cohtrack.internal;

/** A run of {@code count} neighbouring frequencies, starting at index {@code from}. */
public record Band(int from, int count) {
  /** Lets an edge that was computed another way still match its frequency. */
  private static final double EDGE_TOLERANCE = 1e-12;

  /** The ascending {@code frequencies} from {@code low} to {@code high} Hz, both included. */
  public static Band within(double[] frequencies, double low, double high) {
    int from = 0;
    while (from < frequencies.length && !(frequencies[from] >= low * (1 - EDGE_TOLERANCE))) {
      from++;
    }
    int to = from;
    while (to < frequencies.length && frequencies[to] <= high * (1 + EDGE_TOLERANCE)) {
      to++;
    }
    Checks.require(
        to > from,
        "The band %s to %s Hz holds none of the %d frequencies from %s to %s Hz. Widen or move it,"
            + " with the lower edge first.",
        low,
        high,
        frequencies.length,
        frequencies[0],
        frequencies[frequencies.length - 1]);
    return new Band(from, to - from);
  }

  /** The band's mean in each row of a map with this many frequencies; NaN if a cell is. */
  public double[] means(double[] map, int frequencies) {
    double[] means = new double[map.length / frequencies];
    for (int t = 0; t < means.length; t++) {
      double sum = 0;
      for (int f = from; f < from + count; f++) {
        sum += map[t * frequencies + f];
      }
      means[t] = sum / count;
    }
    return means;
  }
}
