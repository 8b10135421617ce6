package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.simd.ComplexRow;
import java.util.function.ToDoubleFunction;

/** The tables and FFT plans that all blocks of one group share. Immutable. */
public final class GroupPlan {
  public final RowGroup rows;
  public final BlockShape shape;
  public final BlockSpectrum spectrum;
  public final FftPlan outputFft;

  /** The same as {@link #outputFft} where nothing is interpolated. */
  public final FftPlan reducedFft;

  /** For each wavelet, the response at each bin with a row in each lane. */
  public final double[][] responses;

  /** For each bin of {@link #spectrum}, the factor that moves the block on by one output. */
  public final ComplexRow advance;

  /** As {@link #advance}, for the bins of the products, which run from 1 - bins to bins - 1. */
  public final ComplexRow productAdvance;

  GroupPlan(
      WaveletGrid grid,
      RowGroup rows,
      BlockShape shape,
      ToDoubleFunction<Scale> gain,
      FftBackend fft) {
    this.rows = rows;
    this.shape = shape;
    spectrum = new BlockSpectrum(shape, rows.reach(), fft);
    outputFft = fft.plan(shape.points(), LANES);
    boolean interpolates = shape.reducedPoints() > 0;
    reducedFft = interpolates ? fft.plan(shape.reducedPoints(), LANES) : outputFft;
    responses = new double[grid.family().size()][PAD + LANES * shape.bins()];
    for (int lane = 0; lane < rows.width(); lane++) {
      Scale scale = grid.scale(rows.firstRow() + lane);
      tabulate(scale, gain.applyAsDouble(scale) / BlockSpectrum.GAIN / shape.length(), lane);
    }
    int step = grid.sampling().step();
    int advanced = shape.phases() > 1 ? shape.bins() : 0;
    advance = ComplexRow.phasors(shape.firstBin(), advanced, step, shape.length());
    int products = interpolates ? 2 * shape.bins() - 1 : 0;
    productAdvance = ComplexRow.phasors(1 - shape.bins(), products, step, shape.length());
  }

  private void tabulate(Scale scale, double gain, int lane) {
    double[] values = new double[responses.length];
    for (int i = 0; i < shape.bins(); i++) {
      scale.respond((double) (shape.firstBin() + i) / shape.length(), values);
      for (int order = 0; order < values.length; order++) {
        responses[order][PAD + i * LANES + lane] = gain * values[order];
      }
    }
  }

  /** How many of a block's first {@code outputs} belong to this phase. */
  public int outputsOfPhase(int phase, int outputs) {
    return (outputs - phase + shape.phases() - 1) / shape.phases();
  }
}
