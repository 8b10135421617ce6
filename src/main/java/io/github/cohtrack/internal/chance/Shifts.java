package io.github.cohtrack.internal.chance;

import java.util.BitSet;

/** Circular shifts that keep each signal as it is, and break any relation between the two. */
public final class Shifts {
  /** A record of fewer steps than this has too few different shifts to give a chance level. */
  public static final int SHORTEST = 8;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private Shifts() {}

  /**
   * Returns the i-th number of the golden-ratio sequence. However many are taken, they cover 0 to 1
   * evenly.
   */
  public static double evenShare(int i) {
    return (0.5 + i * GOLDEN_RATIO) % 1;
  }

  /**
   * Returns up to {@code wanted} different shifts of a record of {@code length} steps. Each moves
   * it by at least an eighth of its length either way, since real coupling may survive a smaller
   * shift. They are unevenly spaced, so that they cannot all fall on the period of a repeated task.
   */
  public static int[] of(int length, int wanted) {
    int least = Math.max(1, length / SHORTEST);
    int choices = length < SHORTEST ? 0 : length - 2 * least + 1;
    int[] shifts = new int[Math.min(wanted, choices)];
    BitSet taken = new BitSet();
    for (int i = 0, found = 0; found < shifts.length; i++) {
      int choice = (int) (evenShare(i) * choices);
      if (!taken.get(choice)) {
        taken.set(choice);
        shifts[found++] = least + choice;
      }
    }
    return shifts;
  }
}
