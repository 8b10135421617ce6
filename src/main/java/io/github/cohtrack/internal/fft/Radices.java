package io.github.cohtrack.internal.fft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Splits a length into the radices of its passes. */
final class Radices {
  private Radices() {}

  /** Returns what is left of a length once its factors 2, 3 and 5 are gone. */
  static int roughPart(int length) {
    int rest = length;
    for (int prime : new int[] {2, 3, 5}) {
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    return rest;
  }

  /** Returns whether the length has no prime factor but 2, 3 and 5. */
  static boolean smooth(int length) {
    return roughPart(length) == 1;
  }

  /**
   * Returns the smallest number of the form 2^k, 3·2^k or 5·2^k that is not below this length. Such
   * lengths have the cheapest passes.
   */
  static long fastAtLeast(long length) {
    long quarter = Math.max(1, Long.highestOneBit(length) / 4);
    for (int quarters : new int[] {4, 5, 6}) {
      if (quarters * quarter >= length) {
        return quarters * quarter;
      }
    }
    return 8 * quarter;
  }

  /**
   * Returns the radices of a {@link #smooth} length in the order of their passes. It uses as few
   * passes as it can, and gives them radices of similar size.
   */
  static int[] of(int length) {
    int twos = Integer.numberOfTrailingZeros(length);
    int fives = multiplicity(5, length);
    int tens = 0;
    for (int more = 1; more <= Math.min(twos, fives); more++) {
      if (binaryPasses(twos - more) < binaryPasses(twos - tens)) {
        tens = more;
      }
    }
    List<Integer> radices = new ArrayList<>(Collections.nCopies(tens, 10));
    radices.addAll(Collections.nCopies(fives - tens, 5));
    radices.addAll(Collections.nCopies(multiplicity(3, length), 3));
    int bits = twos - tens;
    for (int passes = binaryPasses(bits); passes > 0; passes--) {
      radices.add(1 << (bits / passes));
      bits -= bits / passes;
    }
    // The largest radix goes first, because the first pass multiplies by no twiddle factors.
    radices.sort(Comparator.reverseOrder());
    int[] passes = new int[radices.size()];
    for (int pass = 0; pass < passes.length; pass++) {
      passes[pass] = radices.get(pass);
    }
    return passes;
  }

  /** Returns how many passes a factor of 2^bits takes, if one of them may have radix 16. */
  private static int binaryPasses(int bits) {
    return bits == 1 ? 1 : (bits + 1) / 3;
  }

  private static int multiplicity(int prime, int length) {
    return length % prime == 0 ? 1 + multiplicity(prime, length / prime) : 0;
  }
}
