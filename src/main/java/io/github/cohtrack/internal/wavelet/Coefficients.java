package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.kernel.Kernels;
import io.github.cohtrack.internal.kernel.SplitComplex;
import io.github.cohtrack.internal.kernel.WaveletKernels;
import java.util.List;

/** The transform of one signal by one wavelet, ready to be computed whole or in parts. */
public final class Coefficients {
  private static final WaveletKernels KERNELS = Kernels.of(WaveletKernels.class);

  private final Grid grid;
  private final Centred record;
  private final Gaps gaps;
  private final List<String> warnings;
  private final OverlapSave blocks;

  public Coefficients(Signal signal, Grid grid, Engine engine) {
    this.grid = grid;
    record = Centred.viewing(signal.samples());
    gaps = Gaps.missingIn(record);
    warnings = Gaps.warnings(List.of(gaps), List.of(Checks.describe(signal, "the signal")));
    double unit = record.unit();
    blocks = new OverlapSave(grid, scale -> unit, engine);
  }

  public List<String> warnings() {
    return warnings;
  }

  /** A length for parts, of about this many cells, that {@link #fill} accepts. */
  public int partLength(int cells) {
    int tile = blocks.tileOutputs();
    return Math.min(grid.sampling().count(), tile * Math.max(1, cells / grid.rowCount() / tile));
  }

  /** Two arrays of this many cells. */
  public static double[][] allocate(Engine engine, int cells) {
    return OverlapSave.allocate(engine, 2, cells);
  }

  /** Writes the outputs from {@code from}, a multiple of a part's length, up to {@code to}. */
  public void fill(Engine engine, int from, int to, double[] re, double[] im) {
    blocks.run(engine, from, to, space -> new Worker(space, from, re, im));
    gaps.blank(grid, grid.sampling().slice(from, to), re, im);
  }

  private final class Worker implements OverlapSave.BlockWorker {
    private final Workspace space;
    private final int firstOutput;
    private final double[] re;
    private final double[] im;
    private final SplitComplex spectrum;
    private final double[] series;

    Worker(Workspace space, int firstOutput, double[] re, double[] im) {
      this.space = space;
      this.firstOutput = firstOutput;
      this.re = re;
      this.im = im;
      spectrum = space.newSpectrum();
      series = space.newSeries();
    }

    @Override
    public void fill(GroupPlan plan, int from, int count, int width) {
      BlockShape shape = plan.shape;
      int stride = shape.phases() * grid.rowCount();
      plan.spectrum.compute(record, grid.sampling().sample(from), spectrum, space);

      for (int phase = 0; phase < Math.min(shape.phases(), count); phase++) {
        if (phase > 0) {
          spectrum.multiply(plan.advance, shape.bins());
        }
        KERNELS.filter(
            spectrum, plan.responses[0], shape.firstBin(), shape.bins(), series, shape.points());

        plan.outputFft.inverse(series, PAD, space.fftScratch);

        int cell = (from - firstOutput + phase) * grid.rowCount() + plan.rows.firstRow();
        int outputs = plan.outputsOfPhase(phase, count);
        KERNELS.store(series, outputs, width, re, im, cell, stride);
      }
    }
  }
}
