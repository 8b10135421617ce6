package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.segment.SegmentTransform;
import io.github.cohtrack.internal.segment.kernel.SegmentKernels;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.simd.RowKernels;
import io.github.cohtrack.internal.ztrack.kernel.TableKernels;
import io.github.cohtrack.signal.Slepian;
import java.util.Arrays;

/** A z-tracker's settings, with the tapers and tables that follow from them. Immutable. */
public final class ZModel {
  /** A 95% limit lies this many standard deviations from the estimate. */
  public static final double LIMIT = 1.96;

  private static final Twins CHOSEN =
      new Twins(
          Kernels.of(SegmentKernels.class),
          Kernels.of(RowKernels.class),
          Kernels.of(TableKernels.class));

  /** The kernels that a model runs on: the vector or the scalar twin of each family. */
  record Twins(SegmentKernels segments, RowKernels rows, TableKernels table) {}

  private final Twins twins;
  private final ZSettings settings;
  private final double[][] tapers;
  private final BiasTables tables;

  public ZModel(ZSettings settings) {
    this(
        settings,
        Slepian.tapers(settings.segmentLength, (settings.tapers + 1) / 2.0, settings.tapers),
        BiasTables.forTapers(settings.tapers),
        CHOSEN);
  }

  private ZModel(ZSettings settings, double[][] tapers, BiasTables tables, Twins twins) {
    this.settings = settings;
    this.tapers = tapers;
    this.tables = tables;
    this.twins = twins;
  }

  ZModel onScalarTwins() {
    Twins scalar =
        new Twins(
            Kernels.scalar(SegmentKernels.class),
            Kernels.scalar(RowKernels.class),
            Kernels.scalar(TableKernels.class));
    return new ZModel(settings, tapers, tables, scalar);
  }

  Twins twins() {
    return twins;
  }

  public ZSettings settings() {
    return settings;
  }

  BiasTables tables() {
    return tables;
  }

  SegmentTransform newTransform(FftBackend fft) {
    return new SegmentTransform(tapers, fft, twins.segments());
  }

  /**
   * Maps a row of tracked z to coherence, {@code deviations} standard deviations off the estimate.
   * A variance of NaN marks a gap, and gives NaN.
   */
  void toCoherence(
      double[] z, int at, int bins, double variance, double deviations, double[] out, int outAt) {
    double shift = deviations * Math.sqrt(variance);
    if (Double.isNaN(shift)) {
      Arrays.fill(out, outAt, outAt + bins, Double.NaN);
    } else if (shift == 0 || !settings.paperLimits) {
      tables.coherenceTable().apply(twins.table(), z, at, bins, shift, out, outAt);
    } else {
      tables.coherenceTable().apply(twins.table(), z, at, bins, 0, out, outAt);
      double tanhShift = Math.tanh(shift);
      for (int i = outAt; i < outAt + bins; i++) {
        // This is tanh(unbiased z + shift), by the addition formula.
        double coherency = Math.sqrt(out[i]);
        double moved = Math.max(0, (coherency + tanhShift) / (1 + coherency * tanhShift));
        out[i] = Math.min(1, moved * moved);
      }
    }
  }
}
