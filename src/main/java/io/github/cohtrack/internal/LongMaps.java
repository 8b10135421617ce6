package io.github.cohtrack.internal;

/** Chooses the step for maps that are too long to keep every sample. */
public final class LongMaps {
  /** A thinned map has at most this many cells, which take 40 MB. */
  public static final long MOST_CELLS = 5_000_000;

  private LongMaps() {}

  /** The least step of 1, 2, 5, 10, 20, 50 and so on that leaves {@link #MOST_CELLS} or fewer. */
  public static int stepFor(int samples, int rows) {
    for (long decade = 1; ; decade *= 10) {
      for (long step : new long[] {decade, 2 * decade, 5 * decade}) {
        if (((samples - 1) / step + 1) * rows <= MOST_CELLS || step >= samples) {
          return (int) Math.min(step, samples);
        }
      }
    }
  }

  /** Such as "Give withStep(100)", to begin the remedy for maps that do not fit at this step. */
  public static String largerStep(int samples, int rows, int step) {
    int suited = stepFor(samples, rows);
    return suited > step ? "Give withStep(" + suited + ")" : "Give a larger step";
  }

  /** How many samples a step keeps. They are step/2, step/2 + step and so on. */
  public static int timeCount(int samples, int step) {
    if (step / 2 >= samples) {
      throw Checks.invalid(
          "The step of %d is over twice the signal's %d samples. Give a smaller step.",
          step, samples);
    }
    return (samples - 1 - step / 2) / step + 1;
  }
}
