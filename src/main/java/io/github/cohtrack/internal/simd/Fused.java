package io.github.cohtrack.internal.simd;

/** The fused multiply-add of the scalar twins. */
public final class Fused {
  /** Whether {@link Math#fma} is one instruction here. Otherwise it goes through BigDecimal. */
  static final boolean AVAILABLE = keepsPayloadOfNan();

  private Fused() {}

  /**
   * Returns a·b + c, rounded once as in the vector kernels. Without the instruction it rounds
   * twice, and no vector kernel runs.
   */
  public static double fma(double a, double b, double c) {
    return AVAILABLE ? Math.fma(a, b, c) : a * b + c;
  }

  /**
   * The instruction passes a NaN's bits on, whereas the JDK's substitute returns its own NaN.
   * Asking the JVM for its flags instead would cost a first call tens of milliseconds.
   */
  private static boolean keepsPayloadOfNan() {
    long marked = Double.doubleToRawLongBits(Double.NaN) + 1;
    return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
  }
}
