package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;

import io.github.cohtrack.internal.significance.kernel.WindowKernels;

/** Sums over the defined windows of one draw. A magnitude here is that of a window's sum. */
record WindowTotals(double magnitudes, double squares, double defined, double coherences) {
  static final WindowTotals NONE = new WindowTotals(0, 0, 0, 0);

  /**
   * One lane of the totals that {@link WindowKernels#addToTotals} keeps, which start at {@code at}.
   */
  static WindowTotals ofLane(double[] totals, int at, int lane) {
    int i = at + lane;
    return new WindowTotals(
        totals[i], totals[i + GROUP], totals[i + 2 * GROUP], totals[i + 3 * GROUP]);
  }

  WindowTotals plus(WindowTotals other) {
    return new WindowTotals(
        magnitudes + other.magnitudes,
        squares + other.squares,
        defined + other.defined,
        coherences + other.coherences);
  }

  double meanMagnitude(int window) {
    return magnitudes / (window * defined);
  }

  double meanSquare(int window) {
    return squares / (window * defined) / window;
  }

  double meanCoherence() {
    return coherences / defined;
  }
}
