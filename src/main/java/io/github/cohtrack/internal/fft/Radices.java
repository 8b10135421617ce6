package io.github.cohtrack.internal.fft;

import java.util.Arrays;

/** Splits a length into the radices of its passes. */
final class Radices {
  private static final int LARGEST = 16;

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
    int[] passesOfRadix = new int[LARGEST + 1];
    passesOfRadix[10] = tens;
    passesOfRadix[5] = fives - tens;
    passesOfRadix[3] = multiplicity(3, length);
    int bits = twos - tens;
    for (int passes = binaryPasses(bits); passes > 0; passes--) {
      passesOfRadix[1 << (bits / passes)]++;
      bits -= bits / passes;
    }
    // The largest radix goes first, because the first pass multiplies by no twiddle factors.
    int[] radices = new int[Integer.SIZE];
    int count = 0;
    for (int radix = LARGEST; radix > 1; radix--) {
      Arrays.fill(radices, count, count + passesOfRadix[radix], radix);
      count += passesOfRadix[radix];
    }
    return Arrays.copyOf(radices, count);
  }

  /** Returns how many passes a factor of 2^bits takes, if one of them may have radix 16. */
  private static int binaryPasses(int bits) {
    return bits == 1 ? 1 : (bits + 1) / 3;
  }

  private static int multiplicity(int prime, int length) {
    return length % prime == 0 ? 1 + multiplicity(prime, length / prime) : 0;
  }
}
