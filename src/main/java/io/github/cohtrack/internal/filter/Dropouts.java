package io.github.cohtrack.internal.filter;

import static io.github.cohtrack.internal.filter.FlatRuns.SHORTEST_DROPOUT;

/**
 * Tells the flat runs in which a lively signal stops dead from the plateaus of a slow, coarsely
 * quantised one. Two signals that share a dropout share its edges, which would pass for coupling.
 */
public final class Dropouts {
  /** A stop that the signal does not jump into matters once it fills this share of an estimate. */
  private static final int TELLING_SHARE = 4;

  /** At a segment's edge a shorter run may be chance, and it takes a larger step to be a jump. */
  private static final int SHORTEST_AT_AN_EDGE = 8;

  private static final double LONE_JUMP = 4;

  private Dropouts() {}

  /** Visits every stop, clipping included, and every flat run of {@code span} samples or more. */
  public static void forEachStop(double[] samples, int span, RunVisitor visitor) {
    FlatRuns.forEach(
        samples,
        SHORTEST_DROPOUT,
        (from, to) -> {
          if (to - from >= span || isStop(samples, from, to)) {
            visitor.visit(from, to);
          }
        });
  }

  /**
   * The samples with NaN for each run that would spoil an estimate from {@code span} of them: the
   * same array if there is none.
   */
  public static double[] blanked(double[] samples, int span) {
    return FlatRuns.blanked(
        samples,
        SHORTEST_DROPOUT,
        (from, to) ->
            to - from >= span
                || (to - from >= span / TELLING_SHARE && isStop(samples, from, to))
                || FlatRuns.jumps(samples, from, -1)
                || FlatRuns.jumps(samples, to - 1, 1));
  }

  /** The same for a signal whose flat runs have no steps at their ends, so only length matters. */
  public static double[] blankedIfLong(double[] samples, int span) {
    return FlatRuns.blanked(samples, Math.max(SHORTEST_DROPOUT, span / TELLING_SHARE));
  }

  /**
   * Whether part of a dropout spoils a segment. It looks at no other sample, so that a stream and a
   * whole record judge alike.
   */
  public static boolean spoil(double[] samples, int from, int length) {
    return holds(samples, from, from + length, length / TELLING_SHARE);
  }

  /** Whether a segment holds part of any stop, whose kink a whitening filter would magnify. */
  public static boolean touch(double[] samples, int from, int length) {
    return holds(samples, from, from + length, 0);
  }

  private static boolean holds(double[] samples, int from, int to, int telling) {
    int length = to - from;
    int head = runLength(samples, from, 1, length);
    int tail = runLength(samples, to - 1, -1, length);
    if (head == length) {
      return false;
    }
    if (leaves(samples, from + head - 1, 1, head, length - head, telling)
        || leaves(samples, to - tail, -1, tail, length - tail, telling)) {
      return true;
    }
    for (int probe = from + head; probe < to - tail - 1; probe += SHORTEST_DROPOUT / 2) {
      if (samples[probe] == samples[probe + 1]) {
        int start = probe + 1 - runLength(samples, probe, -1, probe + 1 - from);
        int end = probe + runLength(samples, probe, 1, to - probe);
        if (end - start >= SHORTEST_DROPOUT
            && (leaves(samples, start, -1, end - start, start - from, telling)
                || leaves(samples, end - 1, 1, end - start, to - end, telling))) {
          return true;
        }
        probe = end;
      }
    }
    return false;
  }

  /** Whether the {@code room} samples beyond a run's last one show that the run is a dropout. */
  private static boolean leaves(
      double[] samples, int last, int direction, int run, int room, int telling) {
    if (run < Math.max(SHORTEST_AT_AN_EDGE, telling)) {
      double jump = Math.abs(samples[last + direction] - samples[last]);
      double factor = run < SHORTEST_AT_AN_EDGE ? LONE_JUMP : FlatRuns.JUMP;
      for (int i = 1, n = last + direction;
          i < Math.min(SHORTEST_DROPOUT, room);
          i++, n += direction) {
        if (!(jump > factor * Math.abs(samples[n + direction] - samples[n]))) {
          return false;
        }
      }
    }
    return room < 3 || isLively(samples, last + direction, direction, room - 1);
  }

  private static boolean isStop(double[] samples, int from, int to) {
    return isLively(samples, from - 1, -1, from - 1)
        || isLively(samples, to, 1, samples.length - 1 - to);
  }

  private static int runLength(double[] samples, int first, int direction, int most) {
    int run = 1;
    while (run < most && samples[first + run * direction] == samples[first]) {
      run++;
    }
    return run;
  }

  /** Whether three in four of the next steps, of which there is room for so many, are not zero. */
  private static boolean isLively(double[] samples, int first, int direction, int room) {
    int steps = Math.max(0, Math.min(SHORTEST_DROPOUT, room));
    int moving = 0;
    for (int i = 0, n = first; i < steps; i++, n += direction) {
      moving += Math.abs(samples[n + direction] - samples[n]) > 0 ? 1 : 0;
    }
    return 4 * moving > 3 * steps;
  }
}
