package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.kernel.Kernels.LANES;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.segment.Conditioning;
import io.github.cohtrack.internal.segment.SegmentTransform;
import java.util.Arrays;

/** One thread's workspace for filling a grid with the spectral matrices of single segments. */
final class MatrixReader {
  private final int length;
  private final SegmentTransform transform;
  private final double[] spectraOfX;
  private final double[] spectraOfY;
  private final double[][] planes = new double[Grid.MATRIX][];

  MatrixReader(Taper taper, FftBackend fft) {
    length = taper.weights.length;
    transform = new SegmentTransform(new double[][] {taper.weights}, fft);
    spectraOfX = transform.newSpectra();
    spectraOfY = transform.newSpectra();
    Arrays.setAll(planes, plane -> transform.newRows());
  }

  /**
   * Reads one segment for each row, from segment {@code first} on.
   *
   * @return 1 for each usable segment; 0 for each flat or missing one, whose row is then zero
   */
  double[] read(double[] x, double[] y, int first, Grid cells) {
    double[] present = new double[cells.rows];
    for (int t = 0; t < cells.rows; t += LANES) {
      int count = Math.min(LANES, cells.rows - t);
      transform.transform(x, (first + t) * length, count, Conditioning.NONE, spectraOfX);
      transform.transform(y, (first + t) * length, count, Conditioning.NONE, spectraOfY);
      transform.power(spectraOfX, 1, cells.bins, 1, planes[0]);
      transform.power(spectraOfY, 1, cells.bins, 1, planes[1]);
      transform.cross(spectraOfX, spectraOfY, planes[2], planes[3]);
      for (int lane = 0; lane < count; lane++) {
        present[t + lane] = store(lane, cells, t + lane) ? 1 : 0;
      }
    }
    return present;
  }

  private boolean store(int lane, Grid cells, int row) {
    int from = PAD + lane;
    if (!Double.isFinite(planes[0][from] + planes[1][from])) {
      Arrays.fill(cells.data, cells.at(row), cells.at(row + 1), 0);
      return false;
    }
    for (int plane = 0; plane < Grid.MATRIX; plane++) {
      double[] values = planes[plane];
      int at = cells.at(row, plane);
      for (int f = 0; f < cells.bins; f++) {
        cells.data[at + f] = values[from + f * LANES];
      }
      for (int f = cells.bins; f < cells.width; f++) {
        cells.data[at + f] = 0;
      }
    }
    return true;
  }
}
