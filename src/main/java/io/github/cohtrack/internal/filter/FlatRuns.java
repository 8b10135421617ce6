package io.github.cohtrack.internal.filter;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Signals;
import java.util.Arrays;
import java.util.function.BiPredicate;

/** Runs of equal samples, such as a recorder writes while it has lost the signal. */
public final class FlatRuns {
  /** Shorter runs are usual in coarsely quantised data. */
  public static final int SHORTEST_DROPOUT = 32;

  /**
   * A step this many times the largest one nearby is a jump. Clipping begins with an ordinary step.
   */
  static final double JUMP = 1.5;

  private FlatRuns() {}

  /** Visits each run of at least {@code least} equal, finite samples. */
  public static void forEach(double[] samples, int least, RunVisitor visitor) {
    // A run of that length must cover one of these evenly spaced probes, so only they need a look.
    for (long probe = least - 1L; probe < samples.length; probe += least) {
      int from = (int) probe;
      int to = from + 1;
      while (from > 0 && samples[from - 1] == samples[to - 1]) {
        from--;
      }
      while (to < samples.length && samples[to] == samples[from]) {
        to++;
      }
      if (to - from >= least) {
        if (Double.isFinite(samples[from])) {
          visitor.visit(from, to);
        }
        probe = to - 1L;
      }
    }
  }

  /** The samples with NaN for each such run: the same array if there is none. */
  public static double[] blanked(double[] samples, int least) {
    return blanked(samples, least, (from, to) -> true);
  }

  /**
   * The samples with NaN for each run that a varying signal jumps into or out of, as one with an
   * offset does when zeros fill a dropout: the same array if there is none. Clipping, square waves
   * and trains of events are left as they are.
   */
  public static double[] blankedAtJumps(double[] samples) {
    return blanked(
        samples,
        SHORTEST_DROPOUT,
        (from, to) -> jumps(samples, from, -1) || jumps(samples, to - 1, 1));
  }

  /**
   * {@link #blankedAtJumps(double[])} for a signal. Jumps that two signals share would pass for
   * coupling.
   */
  public static Signal blankedAtJumps(Signal signal) {
    return Signals.withSamples(signal, blankedAtJumps(signal.samples()));
  }

  static double[] blanked(double[] samples, int least, BiPredicate<Integer, Integer> chosen) {
    double[][] cleaned = {samples};
    forEach(
        samples,
        least,
        (from, to) -> {
          if (chosen.test(from, to)) {
            cleaned[0] = cleaned[0] == samples ? samples.clone() : cleaned[0];
            Arrays.fill(cleaned[0], from, to, Double.NaN);
          }
        });
    return cleaned[0];
  }

  /**
   * Whether the step out of a run, at its sample {@code edge}, is a jump beside the steps that
   * follow.
   */
  static boolean jumps(double[] samples, int edge, int direction) {
    int room = direction < 0 ? edge : samples.length - 1 - edge;
    int steps = Math.min(SHORTEST_DROPOUT, room - 1);
    int moving = 0;
    double largest = 0;
    for (int i = 1; i <= steps; i++) {
      double step = Math.abs(samples[edge + (i + 1) * direction] - samples[edge + i * direction]);
      if (step > 0 && Double.isFinite(step)) {
        moving++;
        largest = Math.max(largest, step);
      }
    }
    return moving > SHORTEST_DROPOUT / 2
        && Math.abs(samples[edge + direction] - samples[edge]) > JUMP * largest;
  }
}
