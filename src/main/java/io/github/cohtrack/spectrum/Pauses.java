package io.github.cohtrack.spectrum;

/**
 * Stands in for the segments of a train that hold no event. Their periodogram is 0, which has no
 * logarithm. So the filter is shown the latest events, thinned out over the time since.
 */
final class Pauses {
  private final double[] latest;
  private int sinceLatest = -1;

  Pauses(int bins) {
    latest = new double[bins];
  }

  /** Whether these samples are all one finite value. */
  static boolean isPause(double[] samples, int from, int count) {
    int n = from;
    while (n < from + count && samples[n] == samples[from]) {
      n++;
    }
    return n == from + count && Double.isFinite(samples[from]);
  }

  /** Notes a periodogram that was measured. */
  void remember(double[] rows, int at) {
    System.arraycopy(rows, at, latest, 0, latest.length);
    sinceLatest = 0;
  }

  /** Writes what stands in for the next pause. Before any event, it leaves the row as it is. */
  void fill(double[] rows, int at) {
    if (sinceLatest >= 0) {
      sinceLatest++;
      for (int i = 0; i < latest.length; i++) {
        rows[at + i] = latest[i] / (sinceLatest + 1.0) + Double.MIN_NORMAL;
      }
    }
  }
}
