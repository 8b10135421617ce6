package io.github.cohtrack.tools.autotrack;

import io.github.cohtrack.internal.autotrack.Tuning;
import io.github.cohtrack.tools.autotrack.Tunings.Kernel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.ToDoubleFunction;

/** Lowers a score by moving one constant at a time, and by dropping kernels that add nothing. */
final class Search {
  /** A move must lower the score by this share, which keeps the search from chasing noise. */
  private static final double LEAST_GAIN = 0.0005;

  /** A kernel costs time, so it is dropped unless that raises the score by more than this share. */
  private static final double KERNEL_COST = 0.0005;

  private static final int HIGHEST_LEVEL = 6;

  private final ToDoubleFunction<Tuning> scorer;
  private Tuning best;
  private double score;

  Search(Tuning start, ToDoubleFunction<Tuning> scorer) {
    this.scorer = scorer;
    best = start;
    score = scorer.applyAsDouble(start);
  }

  Tuning best() {
    return best;
  }

  double score() {
    return score;
  }

  /**
   * Moves each constant up for as long as that helps, or else down. A level moves by 1, not by the
   * factor.
   */
  void moveConstants(double factor) {
    for (String name : Tunings.CONSTANTS) {
      if (!moveWhileItHelps(name, factor)) {
        moveWhileItHelps(name, 1 / factor);
      }
    }
  }

  /** Tries once to do without each kernel. */
  void pruneKernels() {
    for (Kernel kernel : Tunings.kernelsOf(best)) {
      Tuning smaller = Tunings.without(best, kernel);
      if (!smaller.plain().isEmpty() && !smaller.phaseFree().isEmpty()) {
        adoptIfBelow(smaller, score * (1 + KERNEL_COST));
      }
    }
  }

  private boolean moveWhileItHelps(String name, double factor) {
    boolean moved = false;
    while (adoptIfBelow(stepped(name, factor), score * (1 - LEAST_GAIN))) {
      moved = true;
    }
    return moved;
  }

  private Tuning stepped(String name, double factor) {
    Object value = Tunings.get(best, name);
    if (value instanceof Integer level) {
      int next = level + (factor > 1 ? 1 : -1);
      return Tunings.with(best, name, Math.max(0, Math.min(HIGHEST_LEVEL, next)));
    }
    // Two digits are all that the simulations can tell.
    return Tunings.with(
        best, name, new BigDecimal((Double) value * factor, new MathContext(2)).doubleValue());
  }

  private boolean adoptIfBelow(Tuning candidate, double limit) {
    double candidateScore = scorer.applyAsDouble(candidate);
    if (candidateScore < limit) {
      best = candidate;
      score = candidateScore;
      return true;
    }
    return false;
  }
}
