package io.github.cohtrack.significance;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.significance.draws.Draws;
import io.github.cohtrack.internal.significance.draws.NullChoice;
import io.github.cohtrack.internal.significance.draws.NullChoice.Kind;

/**
 * How the coherence of unrelated signals is estimated. All four fill the same arrays, and all
 * assume that each signal is stationary. Immutable.
 */
public final class NullModel {

  final NullChoice choice;

  private NullModel(Kind kind, int draws, long seed) {
    choice = new NullChoice(kind, draws, seed);
  }

  /** The default: circular shifts of one series against the other, up to 1000 of them. */
  public static NullModel shifts() {
    return shifts(NullChoice.DEFAULT_SHIFTS);
  }

  /**
   * Every shift of a series of up to {@code most} values, and for longer ones an even sample of
   * about half that many or more. The whole record always takes every shift.
   *
   * @param most 20 or more; the time average's p-value is at least one over the number taken
   */
  public static NullModel shifts(int most) {
    return new NullModel(
        Kind.SHIFT, Checks.atLeast("The number of shifts", most, Draws.LEAST_RANKS), 0);
  }

  /** The moments of Sheppard et al. (2012), from each series' own {@link SeriesStatistics}. */
  public static NullModel moments() {
    return new NullModel(Kind.MOMENTS, 0, 0);
  }

  /** At least 19 {@linkplain Surrogates#fourier Fourier surrogates} of the second signal. */
  public static NullModel fourier(int surrogates, long seed) {
    return new NullModel(Kind.FOURIER, checked(surrogates), seed);
  }

  /**
   * At least 19 {@linkplain Surrogates#aaft amplitude-adjusted surrogates} of the second signal.
   */
  public static NullModel aaft(int surrogates, long seed) {
    return new NullModel(Kind.AAFT, checked(surrogates), seed);
  }

  /** The null's name: {@code shift}, {@code moments}, {@code fourier} or {@code aaft}. */
  public String name() {
    return choice.name();
  }

  private static int checked(int surrogates) {
    return Checks.atLeast("The number of surrogates", surrogates, Draws.LEAST_RANKS - 1);
  }
}
