package io.github.cohtrack.internal.whiten;

import io.github.cohtrack.internal.filter.Dropouts;
import io.github.cohtrack.internal.filter.Gaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The samples from {@code from} up to {@code to}, among which is no gap and no dropout. */
record Run(int from, int to) {
  int length() {
    return to - from;
  }

  /**
   * Cuts a record at its gaps and dropouts. A filter must not cross those: their edges are the same
   * in two signals that share them, and whitening would make the edges far louder than the signals.
   *
   * @param longestFlat a flat stretch of this length is a dropout even in a slow signal; 0 for a
   *     train of events, which has no dropouts
   */
  static List<Run> in(double[] samples, int longestFlat) {
    List<Run> breaks = new ArrayList<>();
    Gaps.forEach(samples, (from, to) -> breaks.add(new Run(from, to)));
    if (longestFlat > 0) {
      Dropouts.forEachStop(samples, longestFlat, (from, to) -> breaks.add(new Run(from, to)));
    }
    breaks.sort(Comparator.comparingInt(Run::from));
    breaks.add(new Run(samples.length, samples.length));
    List<Run> runs = new ArrayList<>();
    int from = 0;
    for (Run next : breaks) {
      if (next.from > from) {
        runs.add(new Run(from, next.from));
      }
      from = next.to;
    }
    return runs;
  }

  /** The runs that are left when each loses this many samples at both ends. */
  static List<Run> trimmed(List<Run> runs, int margin) {
    return runs.stream()
        .filter(run -> run.length() > 2 * margin)
        .map(run -> new Run(run.from + margin, run.to - margin))
        .toList();
  }

  /** The length that the runs which hold half of the samples reach; 0 if there are none. */
  static int typicalLength(List<Run> runs) {
    int[] lengths = runs.stream().mapToInt(Run::length).sorted().toArray();
    long left = Arrays.stream(lengths).asLongStream().sum() / 2;
    for (int length : lengths) {
      left -= length;
      if (left < 0) {
        return length;
      }
    }
    return 0;
  }
}
