package io.github.cohtrack.internal.base;

/**
 * The outcome of looking a band up on a frequency axis.
 *
 * @param from the index of the band's first frequency
 * @param count how many frequencies it holds
 * @param problem a message for the user if it holds none, and otherwise empty
 */
public record BandSearch(int from, int count, String problem) {
  /** An edge that was computed in another way still matches its frequency, within this ratio. */
  private static final double EDGE_TOLERANCE = 1e-12;

  /** Finds the ascending {@code frequencies} from {@code low} to {@code high} Hz, both included. */
  public static BandSearch of(double[] frequencies, double low, double high) {
    int from = 0;
    while (from < frequencies.length && !(frequencies[from] >= low * (1 - EDGE_TOLERANCE))) {
      from++;
    }
    int to = from;
    while (to < frequencies.length && frequencies[to] <= high * (1 + EDGE_TOLERANCE)) {
      to++;
    }
    if (to > from) {
      return new BandSearch(from, to - from, "");
    }
    String problem =
        Messages.format(
            "The band %s to %s Hz holds none of the %d frequencies from %s to %s Hz. Widen or move"
                + " it, with the lower edge first.",
            low, high, frequencies.length, frequencies[0], frequencies[frequencies.length - 1]);
    return new BandSearch(from, 0, problem);
  }
}
