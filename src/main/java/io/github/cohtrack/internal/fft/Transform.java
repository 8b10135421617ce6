package io.github.cohtrack.internal.fft;

/**
 * A forward DFT of some series side by side: the part from which plans are built. Immutable.
 * Exchanging {@code re} and {@code im} gives the inverse, so no algorithm needs its own.
 */
abstract class Transform {
  final int length;
  final int lanes;

  Transform(int length, int lanes) {
    this.length = length;
    this.lanes = lanes;
  }

  abstract long scratchLength();

  /** About how many doubles its tables hold. */
  abstract long tableLength();

  /**
   * Transforms in place. Point n of lane t has its parts at {@code re + n * step + t} and {@code im
   * + n * step + t}. The scratch space begins at index {@code at}.
   */
  abstract void apply(double[] data, int re, int im, int step, double[] scratch, int at);
}
