package io.github.cohtrack.spectrum;

import static io.github.cohtrack.internal.kernel.Kernels.LANES;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.kernel.ElementaryKernels;
import io.github.cohtrack.internal.kernel.Kernels;
import io.github.cohtrack.internal.segment.Conditioning;
import io.github.cohtrack.internal.segment.SegmentTransform;

/** One thread's workspace for ln(sum over tapers of |X|²) of neighbouring segments. */
final class LogSpectra {
  private static final ElementaryKernels MATH = Kernels.of(ElementaryKernels.class);

  private final int length;
  private final int bins;
  private final SegmentTransform transform;
  private final double[] spectra;
  private final double[] rows;

  LogSpectra(double[][] tapers, FftBackend fft) {
    length = tapers[0].length;
    bins = length / 2 + 1;
    transform = new SegmentTransform(tapers, fft);
    spectra = transform.newSpectra();
    rows = transform.newRows();
  }

  /** Writes {@code count} rows from {@code out[at]} on; samples begin at index {@code start}. */
  void measure(double[] samples, int start, int count, double[] out, int at) {
    for (int done = 0; done < count; done += LANES) {
      int block = Math.min(LANES, count - done);
      transform.transform(samples, start + done * length, block, Conditioning.NONE, spectra);
      transform.power(spectra, 0, bins, 1, rows);
      MATH.log(rows, PAD, bins * LANES);
      SegmentTransform.intoMap(rows, bins, block, 1, out, at + done * bins);
    }
  }
}
