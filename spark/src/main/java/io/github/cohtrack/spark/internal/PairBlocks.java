package io.github.cohtrack.spark.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A recording's pairs, cut into tasks. A block is a tile of the channel matrix, so it needs the
 * samples of two groups of channels and no more.
 *
 * @param pairs from a block's number to its pairs, of which there is at least one
 */
record PairBlocks(int count, IntFunction<List<Pair>> pairs) {
  /** Every pair of these channels. Only the block that is asked for is spelt out. */
  static PairBlocks ofAll(List<Integer> channels, int groupSize) {
    int size = Math.min(groupSize, channels.size());
    List<Pair> corners = new ArrayList<>();
    for (int row = 0; row < channels.size(); row += size) {
      for (int column = row; column < channels.size(); column += size) {
        if (Math.min(column + size, channels.size()) - row >= 2) {
          corners.add(new Pair(row, column));
        }
      }
    }
    return new PairBlocks(corners.size(), block -> tile(channels, corners.get(block), size));
  }

  /** These pairs, grouped in the order in which their channels first appear. */
  static PairBlocks ofChosen(List<Pair> chosen, int groupSize) {
    Map<Integer, Integer> places = new HashMap<>();
    Map<Pair, List<Pair>> tiles = new LinkedHashMap<>();
    for (Pair pair : chosen) {
      pair.members().forEach(channel -> places.putIfAbsent(channel, places.size()));
      Pair groups = pair.renumbered(c -> Objects.requireNonNull(places.get(c)) / groupSize);
      tiles.computeIfAbsent(groups, unused -> new ArrayList<>()).add(pair);
    }
    List<List<Pair>> blocks = List.copyOf(tiles.values());
    return new PairBlocks(blocks.size(), blocks::get);
  }

  private static List<Pair> tile(List<Integer> channels, Pair corner, int size) {
    List<Pair> pairs = new ArrayList<>();
    int end = Math.min(corner.second() + size, channels.size());
    for (int first = corner.first(); first < corner.first() + size; first++) {
      for (int second = Math.max(first + 1, corner.second()); second < end; second++) {
        pairs.add(new Pair(channels.get(first), channels.get(second)));
      }
    }
    return pairs;
  }
}
