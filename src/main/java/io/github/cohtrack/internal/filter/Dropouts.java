package io.github.cohtrack.internal.filter;

import static io.github.cohtrack.internal.filter.FlatRuns.SHORTEST_DROPOUT;

/**
 * Tells dropouts from the plateaus of a slow, coarsely quantised signal. Two signals that share a
 * dropout share its edges, which would pass for coupling.
 *
 * <p>A <i>stop</i> is a flat run next to which the signal changes at nearly every sample.
 */
public final class Dropouts {
  /**
   * A stop that the signal does not jump into matters once it fills one part in this many of an
   * estimate.
   */
  private static final int PARTS_OF_AN_ESTIMATE = 4;

  /** A run at a segment's edge that is shorter than this may be chance. */
  private static final int SHORTEST_AT_AN_EDGE = 8;

  /** Such a short run counts only if the step out of it is this many times any step nearby. */
  private static final double SHORT_RUN_JUMP = 4;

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
                || (to - from >= span / PARTS_OF_AN_ESTIMATE && isStop(samples, from, to))
                || FlatRuns.jumps(samples, from, -1)
                || FlatRuns.jumps(samples, to - 1, 1));
  }

  /**
   * As {@link #blanked}, for a signal whose flat runs have no jumps at their ends, so only length
   * matters.
   */
  public static double[] blankedIfLong(double[] samples, int span) {
    return FlatRuns.blanked(samples, Math.max(SHORTEST_DROPOUT, span / PARTS_OF_AN_ESTIMATE));
  }

  /**
   * Whether part of a dropout spoils a segment. It looks at no other sample, so that a stream and a
   * whole record decide alike.
   */
  public static boolean spoil(double[] samples, int from, int length) {
    return holdsDropout(samples, from, from + length, length / PARTS_OF_AN_ESTIMATE);
  }

  /** Whether a segment holds part of any stop, whose kink a whitening filter would magnify. */
  public static boolean touch(double[] samples, int from, int length) {
    return holdsDropout(samples, from, from + length, 0);
  }

  private static boolean holdsDropout(double[] samples, int from, int to, int leastWithoutJump) {
    int length = to - from;
    int head = runLength(samples, from, 1, length);
    int tail = runLength(samples, to - 1, -1, length);
    if (head == length) {
      return false;
    }
    if (endsLikeDropout(samples, from + head - 1, 1, head, length - head, leastWithoutJump)
        || endsLikeDropout(samples, to - tail, -1, tail, length - tail, leastWithoutJump)) {
      return true;
    }
    for (int probe = from + head; probe < to - tail - 1; probe += SHORTEST_DROPOUT / 2) {
      if (samples[probe] == samples[probe + 1]) {
        int start = probe + 1 - runLength(samples, probe, -1, probe + 1 - from);
        int end = probe + runLength(samples, probe, 1, to - probe);
        if (end - start >= SHORTEST_DROPOUT
            && (endsLikeDropout(samples, start, -1, end - start, start - from, leastWithoutJump)
                || endsLikeDropout(samples, end - 1, 1, end - start, to - end, leastWithoutJump))) {
          return true;
        }
        probe = end;
      }
    }
    return false;
  }

  /**
   * Whether the {@code room} samples beyond one end of a run show that the run is a dropout. A run
   * shorter than {@code leastWithoutJump} must end in a jump.
   */
  private static boolean endsLikeDropout(
      double[] samples, int last, int direction, int run, int room, int leastWithoutJump) {
    if (run < Math.max(SHORTEST_AT_AN_EDGE, leastWithoutJump)) {
      double jump = Math.abs(samples[last + direction] - samples[last]);
      double factor = run < SHORTEST_AT_AN_EDGE ? SHORT_RUN_JUMP : FlatRuns.JUMP;
      for (int i = 1, n = last + direction;
          i < Math.min(SHORTEST_DROPOUT, room);
          i++, n += direction) {
        if (!(jump > factor * Math.abs(samples[n + direction] - samples[n]))) {
          return false;
        }
      }
    }
    return room < 3 || keepsChanging(samples, last + direction, direction, room - 1);
  }

  private static boolean isStop(double[] samples, int from, int to) {
    return keepsChanging(samples, from - 1, -1, from - 1)
        || keepsChanging(samples, to, 1, samples.length - 1 - to);
  }

  private static int runLength(double[] samples, int first, int direction, int most) {
    int run = 1;
    while (run < most && samples[first + run * direction] == samples[first]) {
      run++;
    }
    return run;
  }

  /**
   * Whether the signal changes in over three quarters of its next steps. At most {@code room} are
   * read.
   */
  private static boolean keepsChanging(double[] samples, int first, int direction, int room) {
    int steps = Math.max(0, Math.min(SHORTEST_DROPOUT, room));
    int moving = 0;
    for (int i = 0, n = first; i < steps; i++, n += direction) {
      moving += Math.abs(samples[n + direction] - samples[n]) > 0 ? 1 : 0;
    }
    return 4 * moving > 3 * steps;
  }
}
