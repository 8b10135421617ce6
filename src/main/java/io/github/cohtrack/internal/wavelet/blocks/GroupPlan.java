package io.github.cohtrack.internal.wavelet.blocks;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.CentredSignal;
import io.github.cohtrack.internal.wavelet.Sampling;
import io.github.cohtrack.internal.wavelet.Scale;
import io.github.cohtrack.internal.wavelet.WaveletGrid;
import io.github.cohtrack.internal.wavelet.kernel.BlockKernels;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tables and FFT plans that all blocks of one group share, and the steps that use them.
 * Immutable.
 */
public final class GroupPlan {
  private static final BlockKernels KERNELS = Kernels.of(BlockKernels.class);

  public final RowGroup rows;
  public final BlockShape shape;
  public final Interpolator interpolator;

  /** The phases of the block's series. */
  public final Phases phases;

  /** The phases at which products are summed, which may be the same. */
  public final Phases sumPhases;

  final BlockSpectrum spectrum;
  final Inverse inverse;
  private final @Nullable SumResampler resampler;
  private final Sampling sampling;
  private final int channels;

  /** Where each bin goes in a folded spectrum. */
  private final int[] places;

  /** For each wavelet, the folded response with a row in each lane. */
  private final double[][] responses;

  GroupPlan(WaveletGrid grid, RowGroup rows, BlockContent content, FftBackend backend) {
    this.rows = rows;
    shape = new ShapeSearch(grid, rows, content).cheapest();
    sampling = grid.sampling();
    channels = content.channels;
    interpolator = Interpolator.windowed(shape.thinning());
    spectrum = new BlockSpectrum(shape, backend);
    inverse = shape.fused() ? new FusedInverse() : new BackendInverse(shape, backend);
    places = new int[shape.bins()];
    for (int bin = 0; bin < places.length; bin++) {
      places[bin] = inverse.foldedPlace(bin);
    }
    phases = cutInto(shape.phases());
    boolean resamples = shape.sumPhases() > 0;
    sumPhases = resamples ? cutInto(shape.sumPhases()) : phases;
    resampler =
        resamples ? new SumResampler(shape, inverse, interpolator, sumPhases, phases) : null;
    responses = new double[grid.wavelets()][PAD + LANES * shape.points() * shape.laps()];
    tabulate(grid, content);
  }

  private void tabulate(WaveletGrid grid, BlockContent content) {
    double[] boosts = new double[shape.bins()];
    boolean boosted = content == BlockContent.COEFFICIENTS;
    for (int i = 0; i < boosts.length; i++) {
      boosts[i] =
          boosted ? interpolator.boost((double) (shape.firstBin() + i) / shape.seriesPoints()) : 1;
    }
    for (int lane = 0; lane < rows.width(); lane++) {
      Scale scale = grid.scale(rows.firstRow() + lane);
      // This gain makes the sums one-sided densities.
      double gain = content == BlockContent.SUMS ? Math.sqrt(2 / scale.frequency()) : 1;
      tabulate(scale, gain, boosts, lane);
    }
  }

  private void tabulate(Scale scale, double gain, double[] boosts, int lane) {
    double[] values = new double[responses.length];

    for (int i = 0; i < boosts.length; i++) {
      scale.respond((double) (shape.firstBin() + i) / shape.length(), values);
      int at = PAD + places[i] * LANES + lane;
      for (int order = 0; order < values.length; order++) {
        responses[order][at] = gain * boosts[i] * values[order];
      }
    }
  }

  int foldedLength() {
    return channels * shape.points() * shape.laps();
  }

  /** The block's series with this many phases. */
  public Phases cutInto(int count) {
    ComplexRow advance = ComplexRow.padded(count > 1 ? foldedLength() + LANES : 0);
    if (count > 1) {
      ComplexRow inOrder =
          ComplexRow.phasors(shape.firstBin(), shape.bins(), 1, shape.points() * count);
      for (int channel = 0; channel < channels; channel++) {
        fold(inOrder, 1, channel, advance);
      }
    }
    return new Phases(count, inverse, shape.points(), advance);
  }

  /**
   * Puts into the workspace one channel's spectrum, times {@code gain}, for the block whose first
   * output is {@code from}.
   */
  public void transform(CentredSignal record, int channel, double gain, int from, Workspace space) {
    long lead = (long) interpolator.pointsBefore() * shape.thinning();
    spectrum.compute(record, sampling.sample(from) - lead * sampling.step(), space);
    fold(space.bins, gain / BlockSpectrum.GAIN / shape.length(), channel, space.folded);
  }

  /** Places beyond the last bin keep what they held, which does no harm where the response is 0. */
  private void fold(ComplexRow bins, double gain, int channel, ComplexRow folded) {
    int first = PAD + channel * shape.points() * shape.laps();
    for (int bin = 0; bin < places.length; bin++) {
      folded.re[first + places[bin]] = gain * bins.re[bin];
      folded.im[first + places[bin]] = gain * bins.im[bin];
    }
  }

  /** Writes one signal's coefficients, from the spectrum in the workspace, which it spoils. */
  void invert(Workspace space, double[] series) {
    for (int phase = 0; phase < phases.count; phase++) {
      moveTo(phase, phases, space);
      inverse.invert(responses[0], space, series, phases.start(phase));
    }
  }

  /** Likewise, sums the products of two signals' coefficients over the wavelets. */
  public void sum(Phases cut, Workspace space, Sums sums) {
    sums.makeRoom(cut.times);
    for (int phase = 0; phase < cut.count; phase++) {
      moveTo(phase, cut, space);
      Arrays.fill(sums.powers, cut.start(phase), cut.start(phase + 1), 0);
      Arrays.fill(sums.cross, cut.start(phase), cut.start(phase + 1), 0);
      for (double[] response : responses) {
        inverse.addProducts(response, space, sums.powers, sums.cross, cut.start(phase));
      }
    }
  }

  /**
   * Moves sums from {@link #sumPhases}, where those are others, to {@link #phases}. It spoils them.
   */
  public void resample(Sums coarse, Sums series, Workspace space) {
    Objects.requireNonNull(resampler).resample(coarse, series, space);
  }

  /**
   * For {@link BlockContent#PAIRS}, writes the first {@code count} times to two series for each
   * wavelet, in order from their point {@code first} on.
   */
  public void invertPairs(int count, Workspace space, double[][] x, double[][] y, int first) {
    int stride = phases.count * 2 * LANES;
    int[] inOrder = Workspace.inOrder(shape.points());
    for (int phase = 0; phase < Math.min(phases.count, count); phase++) {
      moveTo(phase, phases, space);
      int times = (count - phase + phases.count - 1) / phases.count;
      int at = PAD + (first + phase) * 2 * LANES;
      for (int order = 0; order < responses.length; order++) {
        ((BackendInverse) inverse).invertBoth(responses[order], space);
        KERNELS.store(space.x, inOrder, 0, times, x[order], at, x[order], at + LANES, stride);
        KERNELS.store(space.y, inOrder, 0, times, y[order], at, y[order], at + LANES, stride);
      }
    }
  }

  /** Moves the workspace's spectra on from the phase before. */
  private void moveTo(int phase, Phases cut, Workspace space) {
    if (phase > 0) {
      KERNELS.multiply(space.folded, cut.advance, foldedLength());
    }
  }
}
