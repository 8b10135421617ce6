package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.WaveletKernels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The transform of one signal by one wavelet, ready to be computed whole or in parts. */
public final class Coefficients {
  private static final WaveletKernels KERNELS = Kernels.of(WaveletKernels.class);

  private final WaveletGrid grid;
  private final CentredSignal record;
  private final GapMask gaps;
  private final List<String> warnings;
  private final Plan plan;

  /** Tables that depend on a signal's samples only through their order of magnitude. */
  public static final class Plan {
    private final WaveletGrid grid;
    private final double unit;
    private final FftBackend fft;
    private final OverlapSave blocks;

    private Plan(WaveletGrid grid, double unit, Engine engine) {
      this.grid = grid;
      this.unit = unit;
      fft = engine.fft();
      blocks = new OverlapSave(grid, scale -> unit, engine);
    }

    /** Whether the plan was made for the same cells. */
    public boolean isFor(WaveletGrid other) {
      return grid.hasCellsOf(other);
    }
  }

  /** Prepares the transform, with the {@code earlier} plan if that still fits. */
  public Coefficients(Signal signal, WaveletGrid grid, Engine engine, @Nullable Plan earlier) {
    this.grid = grid;
    record = CentredSignal.viewing(signal.samples());
    gaps = GapMask.missingIn(record);
    warnings = GapMask.warnings(List.of(gaps), List.of(Checks.describe(signal, "the signal")));
    double unit = record.unit();
    plan =
        earlier != null
                && earlier.isFor(grid)
                && earlier.unit == unit
                && earlier.fft.equals(engine.fft())
            ? earlier
            : new Plan(grid, unit, engine);
  }

  public Plan plan() {
    return plan;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** A length for parts, of about this many cells, that {@link #fill} accepts. */
  public int partLength(int cells) {
    int tile = plan.blocks.tileOutputs();
    return Math.min(grid.sampling().count(), tile * Math.max(1, cells / grid.rowCount() / tile));
  }

  /** Allocates the real and the imaginary parts of this many cells. */
  public static double[][] allocate(Engine engine, int cells) {
    return OverlapSave.allocate(engine, 2, cells);
  }

  /** Writes the outputs from {@code from}, a multiple of a part's length, up to {@code to}. */
  public void fill(Engine engine, int from, int to, double[] re, double[] im) {
    plan.blocks.run(engine, from, to, space -> new Worker(space, from, re, im));
    gaps.blank(grid, grid.sampling().slice(from, to), re, im);
  }

  private final class Worker implements OverlapSave.BlockWorker {
    private final Workspace space;
    private final int firstOutput;
    private final double[] re;
    private final double[] im;
    private final ComplexRow spectrum;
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
