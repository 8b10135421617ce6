package io.github.cohtrack.internal.ztrack;

import static io.github.cohtrack.internal.kernel.Kernels.LANES;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.segment.SegmentTransform;

/** One thread's workspace for z = atanh|R| of single segments. */
final class SingleSegmentZ {
  private final ZSettings settings;
  private final int bins;
  private final SegmentTransform transform;
  private final double[] xSpectra;
  private final double[] ySpectra;
  private final double[] rows;

  SingleSegmentZ(ZModel model, FftBackend fft) {
    settings = model.settings();
    bins = (settings.segmentLength - 1) / 2;
    transform = model.newTransform(fft);
    xSpectra = transform.newSpectra();
    ySpectra = transform.newSpectra();
    rows = transform.newRows();
  }

  /** Writes {@code count} rows of z from {@code z[at]} on; samples begin at index {@code start}. */
  void fromSamples(double[] x, double[] y, int start, int count, double[] z, int at) {
    for (int done = 0; done < count; done += LANES) {
      int block = Math.min(LANES, count - done);
      int first = start + done * settings.segmentLength;
      transform.transform(x, first, block, settings.first, xSpectra);
      transform.transform(y, first, block, settings.second, ySpectra);
      fromSpectra(xSpectra, ySpectra, block, z, at + done * bins);
    }
  }

  /** The same for one block that has been transformed already. */
  void fromSpectra(double[] x, double[] y, int count, double[] z, int at) {
    transform.logOdds(x, y, rows);
    SegmentTransform.intoMap(rows, bins, count, 0.5, z, at);
  }
}
