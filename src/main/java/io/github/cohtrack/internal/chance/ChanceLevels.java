package io.github.cohtrack.internal.chance;

/** Gathers the maps of shifted pairs, from any thread, into a chance level for each frequency. */
public final class ChanceLevels {
  /**
   * A map is read in strips of this many rows, which stay in cache from one frequency to the next.
   */
  private static final int ROWS = 64;

  private final UpperTail[] tails;

  /** Makes room for maps with this many frequencies, and with {@code times} rows in all. */
  public ChanceLevels(int frequencies, long times) {
    tails = new UpperTail[frequencies];
    for (int f = 0; f < frequencies; f++) {
      tails[f] = new UpperTail(times);
    }
  }

  /** Adds a map's cells, with time as the slow index. */
  public synchronized void add(double[] map) {
    for (int from = 0, to; from < map.length; from = to) {
      to = (int) Math.min(map.length, from + (long) ROWS * tails.length);
      for (int f = 0; f < tails.length; f++) {
        tails[f].addAll(map, from + f, to, tails.length);
      }
    }
  }

  public synchronized double[] levels() {
    double[] levels = new double[tails.length];
    for (int f = 0; f < levels.length; f++) {
      levels[f] = tails[f].level();
    }
    return levels;
  }
}
