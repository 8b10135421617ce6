package io.github.cohtrack.internal.simd;

import jdk.incubator.vector.VectorShape;

/**
 * Finds the vector width in a millisecond, where loading a species takes twenty. Only a JVM that
 * has the incubator module may call it.
 */
final class VectorWidth {
  /** Several layouts are groups of eight doubles, which a vector must not exceed. */
  private static final int MOST_BITS = 512;

  private VectorWidth() {}

  static int lanes() {
    int bits = Integer.highestOneBit(VectorShape.preferredShape().vectorBitSize());
    return Math.min(bits, MOST_BITS) / Double.SIZE;
  }
}
