package io.github.cohtrack.internal.ztrack;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.SegmentTransform;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.segment.SpectraBlock;

/** One thread's workspace for z = atanh|R| of single segments. */
final class SingleSegmentZ {
  final SegmentTransform transform;
  final SpectraBlock xSpectra;
  final SpectraBlock ySpectra;

  /** Holds the z of one block, with a row of bins for each segment. */
  final double[] blockZ;

  private final int length;
  private final int bins;
  private final double[] rows;

  SingleSegmentZ(ZModel model, Segments segments, FftBackend fft) {
    length = segments.length();
    bins = segments.innerBins();
    transform = model.newTransform(fft);
    xSpectra = transform.newBlock();
    ySpectra = transform.newBlock();
    rows = xSpectra.newRows();
    blockZ = new double[LANES * bins];
  }

  /**
   * Writes {@code count} rows of z from {@code z[0]} on, for the segments from {@code first} on.
   */
  void fromSamples(SegmentSource x, SegmentSource y, int first, int count, double[] z) {
    for (int done = 0; done < count; done += LANES) {
      int block = Math.min(LANES, count - done);
      int start = (first + done) * length;
      transform.transform(x.samples(), start, block, x.conditioning(), xSpectra);
      transform.transform(y.samples(), start, block, y.conditioning(), ySpectra);
      fromSpectra(xSpectra, ySpectra, block, z, done * bins);
    }
  }

  /**
   * Writes {@code count} rows of z from {@code z[at]} on, for blocks that have been transformed
   * already.
   */
  void fromSpectra(SpectraBlock x, SpectraBlock y, int count, double[] z, int at) {
    x.logOdds(y, rows);
    SpectraBlock.intoMap(rows, bins, count, 0.5, z, at);
  }
}
