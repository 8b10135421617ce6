package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.List;

/** One thread's scratch space, large enough for a block of any group. */
public final class Workspace {
  final double[] block;
  final double[] columns;
  public final double[] fftScratch;
  private final int bins;
  private final int points;

  Workspace(List<GroupPlan> plans) {
    int length = 0;
    int scratch = 0;
    int columnsLength = 0;
    int mostBins = 0;
    int mostPoints = 0;
    for (GroupPlan plan : plans) {
      length = Math.max(length, plan.shape.length());
      columnsLength = Math.max(columnsLength, plan.spectrum.columnsLength());
      mostBins = Math.max(mostBins, plan.shape.bins());
      mostPoints = Math.max(mostPoints, plan.shape.points());
      mostPoints = Math.max(mostPoints, plan.shape.reducedPoints());
      scratch = Math.max(scratch, plan.spectrum.scratchLength());
      scratch = Math.max(scratch, plan.outputFft.scratchLength());
      scratch = Math.max(scratch, plan.reducedFft.scratchLength());
    }
    bins = mostBins;
    points = mostPoints;
    block = Kernels.padded(length + 2 * LANES);
    columns = Kernels.padded(columnsLength);
    fftScratch = new double[scratch];
  }

  /** A new row with room for a block's bins, or for the bins of their products. */
  public ComplexRow newSpectrum() {
    return ComplexRow.withVectorRoom(2 * bins);
  }

  /** A new array with room for a batch of complex series. */
  public double[] newSeries() {
    return Kernels.padded(2 * LANES * points);
  }
}
