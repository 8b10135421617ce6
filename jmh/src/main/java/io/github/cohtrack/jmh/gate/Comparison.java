package io.github.cohtrack.jmh.gate;

import org.jspecify.annotations.Nullable;

/** One benchmark at one set of parameters. {@code before} is null if the older commit lacks it. */
record Comparison(
    String benchmark, @Nullable Cost before, Cost after, int rounds, Verdict verdict) {
  /** Allocation may grow by this share. A vector that is boxed in a loop adds far more. */
  private static final double ALLOCATION_MARGIN = 0.05;

  /**
   * The allowance for JMH's own garbage. It makes a few kilobytes in an iteration, so a longer call
   * is charged more of it.
   */
  private static final double HARNESS_BYTES_PER_MICRO = 0.25;

  /** An allowance in bytes for noise, which is too small to hide one more object for each call. */
  private static final double LESS_THAN_AN_OBJECT = 12;

  enum Verdict {
    OK,
    NEW,
    SLOWER,
    ALLOCATES
  }

  static Comparison of(
      String benchmark, @Nullable Cost before, Cost after, int rounds, double margin) {
    return new Comparison(benchmark, before, after, rounds, verdictOf(before, after, margin));
  }

  boolean fails() {
    return verdict == Verdict.SLOWER || verdict == Verdict.ALLOCATES;
  }

  private static Verdict verdictOf(@Nullable Cost before, Cost after, double margin) {
    if (before == null) {
      return Verdict.NEW;
    }
    double allowedBytes =
        before.bytes() * (1 + ALLOCATION_MARGIN)
            + LESS_THAN_AN_OBJECT
            + HARNESS_BYTES_PER_MICRO * after.micros();
    if (after.bytes() > allowedBytes) {
      return Verdict.ALLOCATES;
    }
    return after.micros() > before.micros() * (1 + margin) ? Verdict.SLOWER : Verdict.OK;
  }
}
