package io.github.cohtrack.internal.wavelet.blocks;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.wavelet.kernel.PrimeFactorKernels.LAPS;
import static io.github.cohtrack.internal.wavelet.kernel.PrimeFactorKernels.POINTS;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.PrimeFactorKernels;

/** The inverse of {@link PrimeFactorKernels}, which serves dense outputs. */
final class FusedInverse extends Inverse {
  private static final PrimeFactorKernels PASSES = Kernels.of(PrimeFactorKernels.class);

  /**
   * The length of a plane. The last two passes go plane by plane, which stays in the nearest cache.
   */
  private static final int PLANE = 2 * Kernels.LANES * POINTS / 8;

  /** Each bin is 45a + 40b + 72c. These factors find a, b and c from its remainders. */
  private static final int TO_A = 5;

  private static final int TO_B = 7;
  private static final int TO_C = 3;

  @Override
  int foldedPlace(int bin) {
    return ((TO_B * bin % 9 * 5 + TO_C * bin % 5) * 8 + TO_A * bin % 8) * LAPS + bin / POINTS;
  }

  @Override
  int placeOfBin(int bin) {
    return place(TO_A * bin, TO_B * bin, TO_C * bin);
  }

  @Override
  int placeOfTime(int time) {
    return place(time, time, time);
  }

  private static int place(int a, int b, int c) {
    return (a % 8 * 9 + b % 9) * 5 + c % 5;
  }

  @Override
  int scratchLength() {
    return 0;
  }

  @Override
  void invert(double[] response, Workspace space, double[] series, int at) {
    PASSES.filterAndEights(space.folded, 0, response, series, at);
    finish(series, at);
  }

  @Override
  void addProducts(double[] response, Workspace space, double[] powers, double[] cross, int at) {
    PASSES.filterAndEights(space.folded, 0, response, space.x, PAD);

    PASSES.filterAndEights(space.folded, LAPS * POINTS, response, space.y, PAD);
    for (int plane = 0; plane < 8 * PLANE; plane += PLANE) {
      PASSES.nines(space.x, PAD + plane);
      PASSES.nines(space.y, PAD + plane);
      PASSES.fivesAndProducts(space.x, space.y, PAD + plane, powers, cross, at + plane);
    }
  }

  @Override
  void transform(double[] series, int at, Workspace space) {
    PASSES.eights(series, at);
    finish(series, at);
  }

  private static void finish(double[] series, int at) {
    for (int plane = at; plane < at + 8 * PLANE; plane += PLANE) {
      PASSES.nines(series, plane);
      PASSES.fives(series, plane);
    }
  }
}
