package io.github.cohtrack.internal.lsw;

import io.github.cohtrack.internal.lsw.kernel.LswKernels;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * The squares and products of two signals' wavelet coefficients, multiplied by a matrix across the
 * levels. Any stretch of them can be computed by itself. Immutable.
 */
final class Periodograms {
  private static final LswKernels KERNELS = Kernels.of(LswKernels.class);
  private static final int LEAST_CHUNK = 2048;

  final int levels;
  final int length;

  /** How many samples to compute at once, so that the wavelets' overhang costs little. */
  final int chunk;

  private final double[] x;
  private final double[] y;
  private final UndecimatedTransform transform;
  private final double[][] matrix;

  Periodograms(double[] x, double[] y, UndecimatedTransform transform, double[][] matrix) {
    this.x = x;
    this.y = y;
    this.transform = transform;
    this.matrix = matrix;
    levels = matrix.length;
    length = x.length;
    chunk = (int) Math.min(length, Math.max(LEAST_CHUNK, 2L * transform.overhang()));
  }

  /** One thread's scratch space. */
  final class Reader {
    private final double[] smooth = new double[chunk + transform.overhang()];
    private final double[] products = Kernels.padded(3 * levels * LswKernels.TILE);

    /**
     * Writes up to a chunk of samples at index {@code at} on.
     *
     * @param out indexed by spectrum (x, y, cross), then by level
     */
    void read(int from, int count, double[][][] out, int at) {
      transform.apply(x, from, count, out[0], at, smooth);
      transform.apply(y, from, count, out[1], at, smooth);
      KERNELS.correct(matrix, out[0], out[1], out[2], at, count, products);
    }
  }
}
