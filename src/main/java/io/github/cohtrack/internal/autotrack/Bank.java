package io.github.cohtrack.internal.autotrack;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The smoothing kernels that the tracker blends. They are what was left of a full grid after
 * pruning it on simulations.
 */
public final class Bank {
  /**
   * Kernels that share their smoothing over frequency.
   *
   * @param level the level of their {@link FrequencyKernel}; a list of families must ascend in it
   * @param shift bins by which the kernel sits off centre, so that a band's edge can pool inwards
   * @param sds the widths of their {@link TimeKernel}s, in segments
   */
  public record Family(int level, int shift, List<Double> sds) {}

  /** These average the cross-spectrum itself. Those of level 0 must be wider than a block. */
  static final List<Family> PLAIN =
      List.of(
          new Family(0, 0, List.of(6.0, 24.0, 180.0)),
          new Family(1, 0, List.of(1.5, 6.0, 24.0)),
          new Family(1, -1, List.of(1.5, 3.0, 6.0, 12.0)),
          new Family(1, 1, List.of(1.5, 3.0, 6.0, 12.0)),
          new Family(2, 0, List.of(1.5, 180.0)),
          new Family(2, -2, List.of(1.5, 6.0)),
          new Family(2, 2, List.of(1.5, 6.0)),
          new Family(3, 0, List.of(1.5, 6.0, 24.0)),
          new Family(6, 0, List.of(0.8, 1.5, 6.0, 24.0, 180.0)));

  /**
   * With many bins, a steady band can be wider than one of the plain kernels and narrower than the
   * next. These fill that gap.
   */
  private static final List<Family> FOR_MANY_BINS =
      List.of(new Family(3, 0, List.of(180.0)), new Family(4, 0, List.of(24.0, 180.0)));

  private static final int MANY_BINS = 100;

  /**
   * These average the cross-spectrum after its local phase is taken out, so a changing phase does
   * not cancel.
   */
  static final List<Family> PHASE_FREE =
      List.of(
          new Family(0, 0, List.of(36.0)),
          new Family(1, 0, List.of(12.0, 72.0)),
          new Family(2, 0, List.of(24.0)));

  private Bank() {}

  /** Returns the plain kernels, with the extra ones if there are many bins. */
  static List<Family> extendedFor(int bins, List<Family> plain) {
    return bins < MANY_BINS
        ? plain
        : Stream.concat(plain.stream(), FOR_MANY_BINS.stream())
            .sorted(Comparator.comparingInt(Family::level))
            .toList();
  }
}
