package io.github.cohtrack.internal.spectrum;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.SegmentEstimate;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.segment.Conditioning;
import io.github.cohtrack.internal.segment.SegmentStream;
import io.github.cohtrack.internal.segment.SegmentTransform;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.segment.SpectraBlock;
import io.github.cohtrack.internal.spectrum.SpectrumFilter.Maps;
import io.github.cohtrack.internal.whiten.StreamWatch;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The spectral tracker's stages, run a segment at a time. */
public final class LiveSpectrum extends SegmentStream {
  static final String LEAKS =
      "The spectrum is so steep that the taper can leak its strong frequencies into the weakest,"
          + " which then read too high. Only a run that is not causal can mend that.";

  private final SpectrumSettings settings;
  private final int bins;
  private final SegmentTransform transform;
  private final SpectraBlock spectra;
  private final double[] rows;
  private final StreamWatch watch;
  private final SpectrumFilter filter;
  private final RunningScale scale;
  private final PauseFiller standIn;
  private final Maps ring;
  private final Maps current;
  private final boolean[] usable;
  private final boolean[] paused = new boolean[LANES];
  private final double[] measured;

  /** Each slot's periodogram, which is 0 for a pause. */
  private final double[] periodograms;

  private final double[] tracked;
  private final double[] power;
  private final double[] lower;
  private final double[] upper;

  public LiveSpectrum(
      SpectrumModel model,
      Segments grid,
      FftBackend fft,
      Consumer<? super SegmentEstimate> listener) {
    super(grid, listener);
    settings = model.settings;
    bins = settings.bins();
    transform = new SegmentTransform(model.tapers, fft);
    spectra = transform.newBlock();
    rows = spectra.newRows();
    watch = new StreamWatch(settings.corrects(), grid.length(), model.resolution, false, fft);
    ring = new Maps(grid.count() * bins);
    current = new Maps(bins);
    double[] offset = model.segmentOffset(grid.rate());
    filter = new SpectrumFilter(model, offset, ring, 0, bins);
    scale = new RunningScale(model.toDensity(offset), 0, bins, settings.adapts());
    standIn = new PauseFiller(bins);
    usable = new boolean[grid.count()];
    measured = new double[LANES * bins];
    periodograms = new double[grid.count() * bins];
    tracked = new double[bins];
    power = new double[bins];
    lower = new double[bins];
    upper = new double[bins];
  }

  @Override
  public List<String> warnings() {
    return watch.isUneven() && !watch.isTrain() ? List.of(LEAKS) : List.of();
  }

  @Override
  protected void measure(double[] x, double[] y, int start, int count) {
    int length = settings.segmentLength();
    for (int row = 0; row < count; row++) {
      watch.take(x, start + row * length);
      paused[row] = watch.isTrain() && PauseFiller.isPause(x, start + row * length, length);
    }
    transform.transform(x, start, count, Conditioning.NONE, spectra);
    spectra.power(0, bins, rows);
    SpectraBlock.intoMap(rows, bins, count, measured, 0, bins);
  }

  @Override
  protected void filter(int row, int slot) {
    int at = row * bins;
    if (paused[row]) {
      standIn.fill(measured, at);
      Arrays.fill(periodograms, slot * bins, (slot + 1) * bins, 0);
    } else if (!Double.isNaN(measured[at])) {
      standIn.remember(measured, at);
      System.arraycopy(measured, at, periodograms, slot * bins, bins);
    }
    SpectrumFilter.toLog(measured, at, bins);
    usable[slot] = filter.step(measured, at, slot);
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

  /** The scale has to see every segment once, whether or not the listener reads it. */
  @Override
  protected void settle(int slot) {
    if (!usable[slot]) {
      Arrays.fill(tracked, Double.NaN);
      return;
    }
    System.arraycopy(current.level, 0, tracked, 0, bins);
    SpectrumFilter.toPower(tracked, 0, bins);
    if (settings.corrects()) {
      scale.next(periodograms, slot * bins, tracked, 0);
    }
  }

  @Override
  public double[] values() {
    System.arraycopy(tracked, 0, power, 0, bins);
    return power;
  }

  @Override
  public double[] lower() {
    return limit(-SpectrumFilter.LIMIT, lower);
  }

  @Override
  public double[] upper() {
    return limit(SpectrumFilter.LIMIT, upper);
  }

  private double[] limit(double deviations, double[] out) {
    System.arraycopy(current.variance, 0, out, 0, bins);
    SpectrumFilter.toLimit(out, tracked, deviations, 0, bins);
    return out;
  }
}
