package io.github.cohtrack.jmh.gate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Measures two builds in turn. An apparent regression is measured again, with the order swapped
 * each time. It counts only if the newer build's best round never comes within the margin of the
 * older one's.
 */
final class Gate {
  static final int MOST_ROUNDS = 6;

  /** Runs a benchmark once, giving the cost at each set of parameters; empty if it is unknown. */
  interface Build extends Function<String, Map<String, Cost>> {}

  private final Build before;
  private final Build after;
  private final double margin;

  Gate(Build before, Build after, double margin) {
    this.before = before;
    this.after = after;
    this.margin = margin;
  }

  List<Comparison> compare(String benchmark) {
    Map<String, Cost> older = new HashMap<>();
    Map<String, Cost> newer = new TreeMap<>();
    for (int round = 1; ; round++) {
      for (int turn = round; turn < round + 2; turn++) {
        Map<String, Cost> best = turn % 2 == 1 ? older : newer;
        (turn % 2 == 1 ? before : after)
            .apply(benchmark)
            .forEach((name, cost) -> best.merge(name, cost, Cost::best));
      }
      if (newer.isEmpty()) {
        throw new IllegalStateException("This tree has no benchmark " + benchmark + ".");
      }
      int rounds = round;
      List<Comparison> comparisons =
          newer.entrySet().stream()
              .map(
                  e ->
                      Comparison.of(
                          e.getKey(), older.get(e.getKey()), e.getValue(), rounds, margin))
              .toList();
      if (round == MOST_ROUNDS || comparisons.stream().noneMatch(Comparison::fails)) {
        return comparisons;
      }
    }
  }
}
