package io.github.cohtrack.internal.multiwavelet;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.BlockShape;
import io.github.cohtrack.internal.wavelet.CentredSignal;
import io.github.cohtrack.internal.wavelet.GroupPlan;
import io.github.cohtrack.internal.wavelet.OverlapSave;
import io.github.cohtrack.internal.wavelet.WaveletGrid;
import io.github.cohtrack.internal.wavelet.Workspace;
import io.github.cohtrack.internal.wavelet.kernel.WaveletKernels;
import java.util.Arrays;

/**
 * Computes blocks of {@link CrossSpectra} on one thread.
 *
 * <p>Where the outputs are denser than the band needs, the sum over the wavelets is formed on a
 * coarse grid, and only its four real series are interpolated. The products are band-limited and
 * periodic in the block, so that is exact.
 */
final class CrossSpectraWorker implements OverlapSave.BlockWorker {
  private static final WaveletKernels KERNELS = Kernels.of(WaveletKernels.class);

  /**
   * The rounding errors of interpolation grow with the block's largest power. If the powers span
   * more than this factor, as next to a spike or a dropout, the errors would show in the quiet
   * cells.
   */
  private static final double WIDEST_POWER_RANGE = 1e8;

  private final CentredSignal x;
  private final CentredSignal y;
  private final WaveletGrid grid;
  private final Workspace space;
  private final CrossSpectra result;
  private final ComplexRow spectrumX;
  private final ComplexRow spectrumY;
  private final double[] seriesX;
  private final double[] seriesY;

  /** The power of x as the real part, and that of y as the imaginary part. */
  private final double[] powers;

  private final double[] cross;
  private final ComplexRow shift;

  CrossSpectraWorker(
      CentredSignal x, CentredSignal y, WaveletGrid grid, Workspace space, CrossSpectra result) {
    this.x = x;
    this.y = y;
    this.grid = grid;
    this.space = space;
    this.result = result;
    spectrumX = space.newSpectrum();
    spectrumY = space.newSpectrum();
    seriesX = space.newSeries();
    seriesY = space.newSeries();
    powers = space.newSeries();
    cross = space.newSeries();
    shift = space.newSpectrum();
  }

  @Override
  public void fill(GroupPlan plan, int from, int count, int width) {
    long origin = grid.sampling().sample(from);
    plan.spectrum.compute(x, origin, spectrumX, space);
    plan.spectrum.compute(y, origin, spectrumY, space);
    if (plan.shape.reducedPoints() > 0 && sumOnCoarseGrid(plan, count)) {
      interpolate(plan, from, count, width);
    } else {
      sumAtOutputs(plan, from, count, width);
    }
  }

  private void sumAtOutputs(GroupPlan plan, int from, int count, int width) {
    for (int phase = 0; phase < Math.min(plan.shape.phases(), count); phase++) {
      if (phase > 0) {
        spectrumX.multiply(plan.advance, plan.shape.bins());
        spectrumY.multiply(plan.advance, plan.shape.bins());
      }
      int outputs = plan.outputsOfPhase(phase, count);
      sumOverWavelets(plan, plan.outputFft, outputs);
      store(plan, powers, cross, from + phase, outputs, width);
    }
  }

  /** Returns whether the sums are fit for interpolation. */
  private boolean sumOnCoarseGrid(GroupPlan plan, int count) {
    int points = plan.shape.reducedPoints();
    sumOverWavelets(plan, plan.reducedFft, points);
    long used = (count - 1L) * grid.sampling().step() * points / plan.shape.length() + 1;
    return KERNELS.withinRange(powers, points, (int) used, WIDEST_POWER_RANGE);
  }

  private void sumOverWavelets(GroupPlan plan, FftPlan fft, int wanted) {
    BlockShape shape = plan.shape;
    for (int order = 0; order < plan.responses.length; order++) {
      double[] response = plan.responses[order];
      KERNELS.filterBoth(
          spectrumX,
          spectrumY,
          response,
          shape.firstBin(),
          shape.bins(),
          seriesX,
          seriesY,
          fft.length());
      fft.inverse(seriesY, PAD, space.fftScratch);
      fft.inverse(seriesX, PAD, space.fftScratch);
      KERNELS.addProducts(seriesX, seriesY, wanted, order == 0, powers, cross);
    }
  }

  private void interpolate(GroupPlan plan, int from, int count, int width) {
    BlockShape shape = plan.shape;
    plan.reducedFft.forward(powers, PAD, space.fftScratch);
    plan.reducedFft.forward(cross, PAD, space.fftScratch);
    int highestBin = shape.bins() - 1;
    int productBins = 2 * highestBin + 1;
    Arrays.fill(shift.re, 0, productBins, 1.0 / shape.reducedPoints());
    Arrays.fill(shift.im, 0, productBins, 0);
    for (int phase = 0; phase < Math.min(shape.phases(), count); phase++) {
      if (phase > 0) {
        shift.multiply(plan.productAdvance, productBins);
      }
      KERNELS.resample(powers, shape.reducedPoints(), shift, highestBin, seriesX, shape.points());
      plan.outputFft.inverse(seriesX, PAD, space.fftScratch);
      KERNELS.resample(cross, shape.reducedPoints(), shift, highestBin, seriesY, shape.points());
      plan.outputFft.inverse(seriesY, PAD, space.fftScratch);
      store(plan, seriesX, seriesY, from + phase, plan.outputsOfPhase(phase, count), width);
    }
  }

  private void store(
      GroupPlan plan, double[] autos, double[] pairs, int first, int outputs, int width) {
    double toDensityX = x.unit() / grid.rate() * x.unit();
    double toDensityY = y.unit() / grid.rate() * y.unit();
    KERNELS.toCoherence(autos, pairs, outputs, toDensityX, toDensityY);

    int cell = first * grid.rowCount() + plan.rows.firstRow();
    int stride = plan.shape.phases() * grid.rowCount();
    KERNELS.store(autos, outputs, width, result.powerX, result.powerY, cell, stride);
    KERNELS.store(pairs, outputs, width, result.coherence, result.direction, cell, stride);
  }
}
