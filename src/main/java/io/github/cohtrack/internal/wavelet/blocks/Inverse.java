package io.github.cohtrack.internal.wavelet.blocks;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.BlockKernels;

/**
 * Turns a workspace's folded spectra into one phase of a block's coefficients, or of their
 * products. It decides the order of the bins before its transform, and of the times after it.
 * Immutable.
 */
abstract class Inverse {
  static final BlockKernels KERNELS = Kernels.of(BlockKernels.class);

  /** Where a folded spectrum has this bin, counted from the block's first. */
  abstract int foldedPlace(int bin);

  /** Which point of a phase has this bin before {@link #transform}. */
  abstract int placeOfBin(int bin);

  /** Which point of a phase has this time afterwards. */
  abstract int placeOfTime(int time);

  abstract int scratchLength();

  /** Writes one signal's coefficients to the phase that starts at index {@code at}. */
  abstract void invert(double[] response, Workspace space, double[] series, int at);

  /**
   * Adds the products of two signals' coefficients to the phases that start at index {@code at}.
   */
  abstract void addProducts(
      double[] response, Workspace space, double[] powers, double[] cross, int at);

  /**
   * The bare inverse transform of a phase, in place. Applied to times, it gives their spectrum with
   * bin -k in the place of bin k.
   */
  abstract void transform(double[] series, int at, Workspace space);
}
