package io.github.cohtrack.internal.fft;

/**
 * An immutable algorithm for the forward DFT of {@code lanes} series that lie side by side. Plans
 * are built from these. Exchanging {@code re} and {@code im} gives the inverse, so no algorithm
 * needs its own.
 */
abstract class Transform {
  final int length;
  final int lanes;

  Transform(int length, int lanes) {
    this.length = length;
    this.lanes = lanes;
  }

  abstract long scratchLength();

  /** Returns about how many doubles its tables hold, by which the cache weighs a plan. */
  abstract long tableLength();

  /**
   * Transforms in place. Point n of lane t has its parts at {@code re + n * step + t} and {@code im
   * + n * step + t}. The scratch space begins at index {@code at}.
   */
  abstract void apply(double[] data, int re, int im, int step, double[] scratch, int at);
}
