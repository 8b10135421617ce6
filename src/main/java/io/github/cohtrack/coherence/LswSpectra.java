package io.github.cohtrack.coherence;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.filter.MovingMean;
import io.github.cohtrack.internal.kernel.Kernels;
import io.github.cohtrack.internal.kernel.LswKernels;
import io.github.cohtrack.internal.lsw.Matrices;
import io.github.cohtrack.internal.lsw.UndecimatedTransform;
import io.github.cohtrack.wavelet.DiscreteWavelet;

/**
 * Corrected and smoothed wavelet spectra, indexed [level - 1][time]. Coefficients, periodograms and
 * spectra take turns in the same arrays.
 */
final class LswSpectra {
  private static final LswKernels KERNELS = Kernels.of(LswKernels.class);
  private static final int LEAST_CHUNK = 2048;

  final double[][] x;
  final double[][] y;
  final double[][] cross;

  private LswSpectra(int levels, int length) {
    x = new double[levels][length];
    y = new double[levels][length];
    cross = new double[levels][length];
  }

  static LswSpectra estimate(
      double[] x, double[] y, DiscreteWavelet wavelet, int[] halfWindows, Engine engine) {
    LswSpectra spectra = new LswSpectra(halfWindows.length, x.length);
    // Correcting first is what lets each level have a window of its own.
    spectra.correct(x, y, wavelet, Parallel.stage(engine, 0, 0.6));
    spectra.smooth(halfWindows, Parallel.stage(engine, 0.6, 1));
    return spectra;
  }

  private void correct(double[] first, double[] second, DiscreteWavelet wavelet, Engine engine) {
    int levels = x.length;
    int length = first.length;
    double[][] inverse = Matrices.inverse(wavelet.innerProducts(levels));
    UndecimatedTransform transform =
        new UndecimatedTransform(wavelet.scalingFilter(), wavelet.waveletFilter(), levels);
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
            KERNELS.correct(inverse, x, y, cross, from, count, products);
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
            // The longest window first, so that the buffers are sized once.
            int level = halfWindows.length - 1 - task / spectra.length;
            double[] raw = spectrum[level];
            mean.apply(raw, -halfWindows[level], 2 * halfWindows[level] + 1, spare[0]);
            spectrum[level] = spare[0];
            spare[0] = raw;
          };
        });
  }
}
