package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.SegmentTransform;
import io.github.cohtrack.internal.segment.SpectraBlock;
import java.util.Arrays;

/**
 * One thread's workspace for filling a {@link CellMap} with the spectral matrices of single
 * segments.
 */
final class MatrixReader {
  private final int length;
  private final SegmentTransform transform;
  private final SpectraBlock spectraOfX;
  private final SpectraBlock spectraOfY;
  private final double[][] planes = new double[CellMap.MATRIX][];

  MatrixReader(Taper taper, FftBackend fft) {
    length = taper.weights.length;
    transform = new SegmentTransform(new double[][] {taper.weights}, fft);
    spectraOfX = transform.newBlock();
    spectraOfY = transform.newBlock();
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane] = spectraOfX.newRows();
    }
  }

  /**
   * Reads one segment for each row, from segment {@code first} on.
   *
   * @return 1 for each usable segment; 0 for each flat or missing one, whose row is then zero
   */
  double[] read(SegmentSource x, SegmentSource y, int first, CellMap cells) {
    double[] present = new double[cells.rows];
    for (int t = 0; t < cells.rows; t += LANES) {
      int count = Math.min(LANES, cells.rows - t);
      measure(x, y, first + t, count, cells.bins);
      for (int lane = 0; lane < count; lane++) {
        present[t + lane] = store(lane, cells, t + lane) ? 1 : 0;
      }
    }
    return present;
  }

  /**
   * Adds the matrices of the segments from {@code first} up to {@code end} into one row, each
   * scaled to the same power so that no artefact can rule the sum.
   *
   * @return how many of them were usable
   */
  int sum(SegmentSource x, SegmentSource y, int first, int end, CellMap sums, int row) {
    int usable = 0;
    for (int t = first; t < end; t += LANES) {
      int count = Math.min(LANES, end - t);
      measure(x, y, t, count, sums.bins);
      for (int lane = 0; lane < count; lane++) {
        double gainX = 1 / total(planes[0], lane, sums.bins);
        double gainY = 1 / total(planes[1], lane, sums.bins);
        if (Double.isFinite(gainX + gainY)) {
          usable++;
          double gainXy = Math.sqrt(gainX) * Math.sqrt(gainY);
          for (int plane = 0; plane < CellMap.MATRIX; plane++) {
            double gain = plane == 0 ? gainX : plane == 1 ? gainY : gainXy;
            double[] values = planes[plane];
            int at = sums.at(row, plane);
            for (int f = 0; f < sums.bins; f++) {
              sums.data[at + f] += gain * values[PAD + lane + f * LANES];
            }
          }
        }
      }
    }
    return usable;
  }

  private static double total(double[] plane, int lane, int bins) {
    double sum = 0;
    for (int f = 0; f < bins; f++) {
      sum += plane[PAD + lane + f * LANES];
    }
    return sum;
  }

  private void measure(SegmentSource x, SegmentSource y, int first, int count, int bins) {
    transform.transform(x.samples(), first * length, count, x.conditioning(), spectraOfX);
    transform.transform(y.samples(), first * length, count, y.conditioning(), spectraOfY);
    spectraOfX.power(1, bins, planes[0]);
    spectraOfY.power(1, bins, planes[1]);
    spectraOfX.cross(spectraOfY, planes[2], planes[3]);
  }

  private boolean store(int lane, CellMap cells, int row) {
    int from = PAD + lane;
    if (!Double.isFinite(planes[0][from] + planes[1][from])) {
      Arrays.fill(cells.data, cells.at(row), cells.at(row + 1), 0);
      return false;
    }
    for (int plane = 0; plane < CellMap.MATRIX; plane++) {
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
