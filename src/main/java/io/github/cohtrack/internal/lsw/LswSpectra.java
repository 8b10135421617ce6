package io.github.cohtrack.internal.lsw;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.filter.MovingMean;
import io.github.cohtrack.internal.lsw.kernel.LswKernels;
import io.github.cohtrack.internal.simd.Kernels;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Corrected and smoothed wavelet spectra, indexed [level - 1][time]. To save memory, the same
 * arrays hold first the coefficients, then the periodograms and at last the spectra.
 */
public final class LswSpectra {
  private static final LswKernels KERNELS = Kernels.of(LswKernels.class);
  private static final int LEAST_CHUNK = 2048;

  /** A corrected spectrum below this share of what white noise would leave is mostly error. */
  private static final double LEAST_SHARE = 0.25;

  public final double[][] x;
  public final double[][] y;
  public final double[][] cross;

  private LswSpectra(int levels, int length) {
    x = new double[levels][length];
    y = new double[levels][length];
    cross = new double[levels][length];
  }

  /**
   * The spectra, corrected for the {@code leakage} between levels, which is the matrix of the
   * wavelet's inner products.
   */
  public static LswSpectra estimate(
      double[] x,
      double[] y,
      UndecimatedTransform transform,
      double[][] leakage,
      int[] halfWindows,
      Engine engine) {
    // The inner products of independent wavelets always have an inverse.
    DMatrixRMaj correction = new DMatrixRMaj(leakage);
    CommonOps_DDRM.invert(correction);
    return multipliedBy(correction.get2DData(), x, y, transform, halfWindows, engine);
  }

  /**
   * The same for signals that were whitened. Their levels leak little into one another, so where
   * the correction leaves next to nothing of a spectrum, the uncorrected periodograms take over.
   */
  public static LswSpectra ofWhitened(
      double[] x,
      double[] y,
      UndecimatedTransform transform,
      double[][] leakage,
      int[] halfWindows,
      Engine engine) {
    int levels = halfWindows.length;
    Checks.allocatable(
        "The set of wavelet spectra",
        (long) x.length * levels,
        7,
        "Use fewer levels or a shorter stretch.");
    LswSpectra spectra =
        estimate(x, y, transform, leakage, halfWindows, Parallel.stage(engine, 0, 0.5));
    double[][] asIfWhite = new double[levels][levels];
    for (int j = 0; j < levels; j++) {
      asIfWhite[j][j] = Math.scalb(1.0, -1 - j);
    }
    LswSpectra plain =
        multipliedBy(asIfWhite, x, y, transform, halfWindows, Parallel.stage(engine, 0.5, 1));
    for (int j = 0; j < levels; j++) {
      spectra.fallBack(plain, j);
    }
    return spectra;
  }

  private void fallBack(LswSpectra plain, int j) {
    for (int n = 0; n < x[j].length; n++) {
      if (x[j][n] < LEAST_SHARE * plain.x[j][n] || y[j][n] < LEAST_SHARE * plain.y[j][n]) {
        x[j][n] = plain.x[j][n];
        y[j][n] = plain.y[j][n];
        cross[j][n] = plain.cross[j][n];
      }
    }
  }

  private static LswSpectra multipliedBy(
      double[][] correction,
      double[] x,
      double[] y,
      UndecimatedTransform transform,
      int[] halfWindows,
      Engine engine) {
    LswSpectra spectra = new LswSpectra(halfWindows.length, x.length);
    // Correcting first is what lets each level have a window of its own.
    spectra.correct(x, y, transform, correction, Parallel.stage(engine, 0, 0.6));
    spectra.smooth(halfWindows, Parallel.stage(engine, 0.6, 1));
    return spectra;
  }

  private void correct(
      double[] first,
      double[] second,
      UndecimatedTransform transform,
      double[][] correction,
      Engine engine) {
    int levels = x.length;
    int length = first.length;

    int chunk = (int) Math.min(length, Math.max(LEAST_CHUNK, 2L * transform.overhang()));
    Parallel.run(
        engine,
        (length - 1) / chunk + 1,
        () -> {
          double[] smooth = new double[chunk + transform.overhang()];
          double[] products = Kernels.padded(3 * levels * LswKernels.TILE);
          return task -> {
            int from = task * chunk;
            int count = Math.min(chunk, length - from);
            transform.apply(first, from, count, x, smooth);
            transform.apply(second, from, count, y, smooth);
            KERNELS.correct(correction, x, y, cross, from, count, products);
          };
        });
  }

  private void smooth(int[] halfWindows, Engine engine) {
    double[][][] spectra = {x, y, cross};
    int length = x[0].length;
    Parallel.run(
        engine,
        spectra.length * halfWindows.length,
        () -> {
          MovingMean mean = new MovingMean();
          double[][] spare = {new double[length]};
          return task -> {
            double[][] spectrum = spectra[task % spectra.length];
            // The longest window goes first, so that the buffers are sized once.
            int level = halfWindows.length - 1 - task / spectra.length;
            double[] raw = spectrum[level];
            mean.apply(raw, -halfWindows[level], 2 * halfWindows[level] + 1, spare[0]);
            spectrum[level] = spare[0];
            spare[0] = raw;
          };
        });
  }
}
