package io.github.cohtrack.coherence;

import io.github.cohtrack.internal.Checks;

/**
 * Two different channels, by their places in a list, counted from 0.
 *
 * @param first the channel that takes the role of x
 * @param second the channel that takes the role of y
 */
public record ChannelPair(int first, int second) {
  /** Refuses a negative index, and a channel paired with itself. */
  public ChannelPair {
    if (first < 0 || second < 0 || first == second) {
      throw Checks.invalid(
          "The pair (%d, %d) is not usable. Give two different indices from 0 up.", first, second);
    }
  }
}
