package io.github.cohtrack.spectrum;

import io.github.cohtrack.SegmentEstimate;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.kernel.Kernels;
import io.github.cohtrack.internal.segment.SegmentStream;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.spectrum.SpectrumFilter.Maps;
import java.util.Arrays;
import java.util.function.Consumer;

/** The spectral tracker's stages, run a segment at a time. */
final class SpectrumStages extends SegmentStream {
  private final int bins;
  private final LogSpectra spectra;
  private final SpectrumFilter filter;
  private final Maps ring;
  private final Maps current;
  private final boolean[] usable;
  private final double[] measured;
  private final double[] power;
  private final double[] lower;
  private final double[] upper;

  SpectrumStages(
      SpectrumModel model,
      Segments grid,
      FftBackend fft,
      Consumer<? super SegmentEstimate> listener) {
    super(grid, listener);
    bins = model.settings.bins();
    spectra = new LogSpectra(model.tapers, fft);
    ring = new Maps(grid.count() * bins);
    current = new Maps(bins);
    filter = new SpectrumFilter(model, model.segmentOffset(grid.rate()), ring, 0, bins);
    usable = new boolean[grid.count()];
    measured = new double[Kernels.LANES * bins];
    power = new double[bins];
    lower = new double[bins];
    upper = new double[bins];
  }

  @Override
  protected void measure(double[] x, double[] y, int start, int count) {
    spectra.measure(x, start, count, measured, 0);
  }

  @Override
  protected void filter(int row, int slot) {
    usable[slot] = filter.step(measured, row * bins, slot);
  }

  @Override
  protected void startFrom(int slot) {
    System.arraycopy(ring.level, slot * bins, current.level, 0, bins);
    System.arraycopy(ring.variance, slot * bins, current.variance, 0, bins);
  }

  @Override
  protected void smoothBack(int slot, int next) {
    filter.smooth(slot, next, current, 0, 0);
  }

  @Override
  public double[] values() {
    if (usable[currentSlot()]) {
      System.arraycopy(current.level, 0, power, 0, bins);
      SpectrumFilter.toPower(power, 0, bins);
    } else {
      Arrays.fill(power, Double.NaN);
    }
    return power;
  }

  @Override
  public double[] lower() {
    SpectrumFilter.limit(values(), current.variance, -SpectrumFilter.LIMIT, lower);
    return lower;
  }

  @Override
  public double[] upper() {
    SpectrumFilter.limit(values(), current.variance, SpectrumFilter.LIMIT, upper);
    return upper;
  }
}
