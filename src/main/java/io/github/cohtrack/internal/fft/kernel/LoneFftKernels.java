package io.github.cohtrack.internal.fft.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/**
 * The passes of a transform that has the lanes to itself. Values change lanes only through
 * broadcasts and shifted loads, because C2 cannot compile shuffles at every width.
 *
 * <p>A <i>point</i> is a vector of real parts, followed by a vector of imaginary parts.
 */
public interface LoneFftKernels {

  /**
   * Folds a series of {@code count * LANES} complex numbers into {@code count} points, which go to
   * {@code out} one after another. In each lane, point n is the sum of x(n + j·count)·root^j over j
   * below {@code LANES}, times twiddle factor n.
   *
   * @param re the index of the real part of x(0); that of x(m) is {@code 2 * m} further on
   * @param im likewise for the imaginary parts
   * @param table from index {@code PAD} on: a vector that holds root^(LANES/2), which must be real;
   *     the point that holds the roots; and the points that hold the twiddle factors
   */
  void fold(double[] data, int re, int im, int count, double[] table, double[] out, int at);

  /**
   * Transforms 8 or 16 points in place, each lane by itself. Their fixed distances make this twice
   * as fast as a general pass.
   */
  void transform(@Kernels.Variant int count, double[] work, int at);

  /**
   * Rewrites {@code count} points as complex numbers with their parts in turn. Of each point, the
   * even lanes come first and then the odd ones. It may load, but ignores, the values just before
   * and after the points.
   *
   * @param first the index of the first point's parts that are to lead, whether real or imaginary
   * @param second the index of its other parts
   */
  void interleave(double[] work, int first, int second, int count, double[] out, int at);
}
