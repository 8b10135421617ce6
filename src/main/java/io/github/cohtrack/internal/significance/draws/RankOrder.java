package io.github.cohtrack.internal.significance.draws;

import java.util.Arrays;

/**
 * Rearranges sorted values into the order of other values, by a radix sort in linear time. Values
 * that differ by less than 2^-32 of their range count as tied. One thread's scratch space.
 */
final class RankOrder {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;
  private static final int INDEX_BITS = 31;
  private static final long INDEX = (1L << INDEX_BITS) - 1;
  private static final double LARGEST_KEY = 0x1p33 - 2;

  private final long[] keys;
  private final long[] moved;
  private final int[] low = new int[DIGITS];
  private final int[] middle = new int[DIGITS];
  private final int[] high = new int[DIGITS];

  RankOrder(int length) {
    keys = new long[length];
    moved = new long[length];
  }

  /** Replaces the k-th smallest of {@code values}, all within ±bound, by {@code sorted[k]}. */
  void replace(double[] values, double bound, double[] sorted) {
    double scale = LARGEST_KEY / (2 * bound);
    Arrays.fill(low, 0);
    Arrays.fill(middle, 0);
    Arrays.fill(high, 0);
    for (int n = 0; n < keys.length; n++) {
      long key = (((long) ((values[n] + bound) * scale)) << INDEX_BITS) | n;
      keys[n] = key;
      low[digit(key, 0)]++;
      middle[digit(key, 1)]++;
      high[digit(key, 2)]++;
    }
    sortByDigit(keys, moved, low, 0);
    sortByDigit(moved, keys, middle, 1);
    toStarts(high);
    for (long key : keys) {
      values[(int) (key & INDEX)] = sorted[high[digit(key, 2)]++];
    }
  }

  private static void sortByDigit(long[] from, long[] to, int[] counts, int place) {
    toStarts(counts);
    for (long key : from) {
      to[counts[digit(key, place)]++] = key;
    }
  }

  private static void toStarts(int[] counts) {
    int start = 0;
    for (int digit = 0; digit < DIGITS; digit++) {
      int count = counts[digit];
      counts[digit] = start;
      start += count;
    }
  }

  private static int digit(long key, int place) {
    return (int) (key >>> (INDEX_BITS + place * DIGIT_BITS)) & (DIGITS - 1);
  }
}
