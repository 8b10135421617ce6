package io.github.cohtrack.internal.fft;

/**
 * A forward DFT of {@link #lanes} series side by side: the part from which plans are built.
 * Immutable. Exchanging {@code re} and {@code im} gives the inverse, so no algorithm needs its own.
 */
interface Transform {
  int length();

  int lanes();

  int scratchLength();

  /**
   * Transforms in place. Point n of lane t has its parts at {@code re + n * step + t} and {@code im
   * + n * step + t}. The scratch space begins at index {@code at}.
   */
  void apply(double[] data, int re, int im, int step, double[] scratch, int at);
}
