package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.MomentKernels.LAGS;
import static io.github.cohtrack.internal.significance.kernel.MomentKernels.ROW;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * Where G(a,b,p) is kept, for a and b from 1 to {@code window - 1} and |p| up to {@code reach}.
 *
 * <p>The lags b come in groups that end at {@code window - 1}, so the first may start below 1. A
 * block holds one a, one group, and a row for each p. As G(b,a,-p) = conj G(a,b,p), a group has
 * blocks only for the a up to its own last lag.
 */
public record LagLayout(int window, int reach) {
  public int groups() {
    return (window - 2) / GROUP + 1;
  }

  public int firstLag(int group) {
    return window - (groups() - group) * GROUP;
  }

  public int lastLag(int group) {
    return firstLag(group) + GROUP - 1;
  }

  public int groupOf(int lag) {
    return (lag - firstLag(0)) / GROUP;
  }

  /** The number of values of p. */
  public int lags() {
    return 2 * reach + 1;
  }

  /** The number of blocks; valid once {@link #checkedLength} has passed. */
  public int blocks() {
    return (int) blocksBefore(groups());
  }

  int groupOfBlock(int block) {
    int group = 0;
    while (blocksBefore(group + 1) <= block) {
      group++;
    }
    return group;
  }

  int lagOfBlock(int block) {
    return block - (int) blocksBefore(groupOfBlock(block)) + 1;
  }

  /** The index of the row for this a, group and p. */
  public int at(int a, int group, int p) {
    return Kernels.PAD + (int) ((blocksBefore(group) + a - 1) * blockLength()) + (p + reach) * ROW;
  }

  /**
   * The number of doubles in G. Refuses a G of which so many {@code copies} would not fit the heap.
   */
  public int checkedLength(int copies) {
    return Checks.allocatable(
        Checks.format("The fourth-order statistic G for a window of %d values", window),
        (long) ((double) blocksBefore(groups()) * blockLength()),
        copies,
        "Use a shorter window, the whole record, or the shift null.");
  }

  private long blocksBefore(long group) {
    return group * lastLag(0) + GROUP * group * (group - 1) / 2;
  }

  /** The doubles in one block, rounded up to the rows that the direct kernel writes at once. */
  private long blockLength() {
    return (2L * reach + LAGS) / LAGS * LAGS * ROW;
  }
}
