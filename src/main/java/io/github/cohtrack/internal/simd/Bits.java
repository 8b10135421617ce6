package io.github.cohtrack.internal.simd;

/**
 * Constants with which kernels test conditions without vector masks. On x86, C2 has no masks of two
 * lanes and boxes every comparison, so only kernels that do without can be timed at ARM's width.
 * They shift a sign bit over the whole lane instead: AND with that gives the value or 0, and OR
 * gives NaN or the value.
 */
public final class Bits {
  /** The arithmetic shift that fills a lane with its sign bit. */
  public static final int SPREAD_SIGN = Long.SIZE - 1;

  /** All bits but the sign. */
  public static final long MAGNITUDE = Long.MAX_VALUE;

  /**
   * The smallest bit pattern of a NaN. Subtracting it from the bits of a magnitude gives a negative
   * number for everything but a NaN.
   */
  public static final long LEAST_NAN = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY) + 1;

  private Bits() {}
}
