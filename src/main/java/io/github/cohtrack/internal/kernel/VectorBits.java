package io.github.cohtrack.internal.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Conditions as lanes of all ones or all zeros. On x86, C2 has no masks of two lanes and boxes
 * every comparison, so a kernel without masks is the only kind that can be timed at ARM's width.
 * All ones, read as a double, is a NaN.
 */
final class VectorBits {
  private static final long ABOVE_INFINITY =
      Double.doubleToRawLongBits(Double.POSITIVE_INFINITY) + 1;

  private VectorBits() {}

  /** Ones where the sign bit is set. */
  static LongVector whereNegative(LongVector bits) {
    return bits.lanewise(ASHR, Long.SIZE - 1);
  }

  /** Ones where the value is not NaN. */
  static LongVector whereDefined(DoubleVector values) {
    return whereNegative(values.reinterpretAsLongs().and(Long.MAX_VALUE).sub(ABOVE_INFINITY));
  }

  /** The values where the condition holds, and zero elsewhere. */
  static DoubleVector keep(DoubleVector values, LongVector condition) {
    return values.reinterpretAsLongs().and(condition).reinterpretAsDoubles();
  }

  /** NaN where the sign bit of {@code bits} is set, and the values elsewhere. */
  static DoubleVector undefinedWhereNegative(DoubleVector values, LongVector bits) {
    return values.reinterpretAsLongs().or(whereNegative(bits)).reinterpretAsDoubles();
  }
}
