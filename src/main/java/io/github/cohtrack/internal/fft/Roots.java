package io.github.cohtrack.internal.fft;

/** Roots of unity, exact on the axes and within a unit of the last place elsewhere. */
final class Roots {
  private Roots() {}

  /** Stores exp(-2πi·power/order) at {@code table[at]} and {@code table[at + 1]}. */
  static void put(long power, long order, double[] table, int at) {
    put(power, order, table, at, at + 1);
  }

  /** Stores exp(-2πi·power/order) at {@code table[re]} and {@code table[im]}. */
  static void put(long power, long order, double[] table, int re, int im) {
    // Whole quarter turns are taken off in integer arithmetic, so that the remaining angle is small
    // and so is its rounding error.
    long quarters = 4 * (power % order);
    long nearest = (quarters + order / 2) / order;
    double angle = Math.PI / 2 * (quarters - nearest * order) / order;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    boolean odd = (nearest & 1) != 0;
    double sign = (nearest & 2) == 0 ? 1 : -1;
    table[re] = sign * (odd ? -sin : cos);
    table[im] = -sign * (odd ? cos : sin);
  }
}
