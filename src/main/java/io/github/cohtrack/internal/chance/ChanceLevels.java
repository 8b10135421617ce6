package io.github.cohtrack.internal.chance;

import java.util.Arrays;

/** Gathers the maps of shifted pairs, from any thread, into a chance level for each frequency. */
public final class ChanceLevels {
  private final UpperTail[] tails;

  /** Makes room for maps with this many frequencies, and with {@code times} rows in all. */
  public ChanceLevels(int frequencies, long times) {
    tails = new UpperTail[frequencies];
    Arrays.setAll(tails, f -> new UpperTail(times));
  }

  /** Adds a map's cells, with time as the slow index. */
  public synchronized void add(double[] map) {
    for (int f = 0; f < tails.length; f++) {
      UpperTail tail = tails[f];
      for (int cell = f; cell < map.length; cell += tails.length) {
        tail.add(map[cell]);
      }
    }
  }

  public synchronized double[] levels() {
    return Arrays.stream(tails).mapToDouble(UpperTail::level).toArray();
  }
}
