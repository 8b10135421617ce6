package io.github.cohtrack.internal.fft;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Splits a length into the radices of its passes. */
final class Radices {
  private Radices() {}

  /** What is left of a length once its factors 2, 3 and 5 are gone. */
  static int roughPart(int length) {
    int rest = length;
    for (int prime : new int[] {2, 3, 5}) {
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    return rest;
  }

  static boolean smooth(int length) {
    return roughPart(length) == 1;
  }

  /** The least of 2^k, 3·2^k and 5·2^k from this length up: those with the cheapest passes. */
  static long fastAtLeast(long length) {
    long quarter = Math.max(1, Long.highestOneBit(length) / 4);
    for (int quarters : new int[] {4, 5, 6}) {
      if (quarters * quarter >= length) {
        return quarters * quarter;
      }
    }
    return 8 * quarter;
  }

  /** The fewest passes for a smooth length from 2 up. The first needs no twiddles, so is widest. */
  static int[] of(int length) {
    IntStream.Builder radices = IntStream.builder();
    int twos = Integer.numberOfTrailingZeros(length);
    int rest = length;
    if (twos >= 4 && twos % 3 == 1) {
      radices.add(16);
      rest /= 16;
    }
    for (int radix : new int[] {8, 5, 4, 3, 2}) {
      for (; rest % radix == 0; rest /= radix) {
        radices.add(radix);
      }
    }
    int[] passes = radices.build().toArray();
    Arrays.sort(passes, 1, passes.length);
    return passes;
  }
}
