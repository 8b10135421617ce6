package io.github.cohtrack.internal.significance.draws;

/**
 * Cuts the positions along y into panels, in an order that lets the shifts reuse x from cache.
 *
 * <p>The positions are laid out in laps, each as long as the step from one group of shifts to a
 * later one. Every lap is cut into the same slots. The panels of one slot then all meet the same
 * few stretches of x, so they are numbered one after another.
 */
final class PanelGrid {
  /** A panel with about this many rows fits the second-level cache. */
  private static final int ROWS = 2048;

  final int panels;

  /** No panel covers more positions than this. */
  final int widest;

  private final long lap;
  private final long laps;
  private final long slots;

  /**
   * A grid over this many positions.
   *
   * @param groupStep the positions from one group of shifts to the next
   */
  PanelGrid(long positions, long groupStep, int window) {
    long rows = Math.min(positions, Math.max(ROWS, 2L * window));
    lap = Math.max(1, rows / groupStep) * groupStep;
    laps = (positions - 1) / lap + 1;
    slots = (lap - 1) / rows + 1;
    widest = (int) ((lap - 1) / slots + 1);
    panels = Math.toIntExact(slots * laps);
  }

  long start(int panel) {
    return panel % laps * lap + panel / laps * lap / slots;
  }

  /** The position after a panel's last. */
  long end(int panel) {
    return panel % laps * lap + (panel / laps + 1) * lap / slots;
  }
}
