package io.github.cohtrack.internal.ztrack;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.SegmentTransform;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.simd.Kernels;

/** The tapered spectra of every segment of one channel, in blocks of {@link Kernels#LANES}. */
final class ZSpectra {
  private final double[][] blocks;

  ZSpectra(SegmentSource source, Segments segments, SegmentTransform transform) {
    blocks = new double[blocksIn(segments)][];
    for (int block = 0; block < blocks.length; block++) {
      blocks[block] = transform.newSpectra();
      int start = block * LANES * segments.length();
      transform.transform(
          source.samples(), start, sizeOf(block, segments), source.conditioning(), blocks[block]);
    }
  }

  /** How many doubles one channel takes, once it is known that two of them fit the heap. */
  static long checkedSize(ZSettings settings, Segments segments) {
    long size = 2L * ((settings.tapers + 1) / 2) * segments.length() * LANES * blocksIn(segments);
    Checks.allocatable("One pair's spectra", size, 2, "Analyse a shorter stretch.");
    return size;
  }

  static int blocksIn(Segments segments) {
    return (segments.count() - 1) / LANES + 1;
  }

  static int sizeOf(int block, Segments segments) {
    return Math.min(LANES, segments.count() - block * LANES);
  }

  double[] block(int block) {
    return blocks[block];
  }

  /** Copies one segment's spectra into a lane of another block. */
  void copy(int segment, double[] block, int lane) {
    double[] from = blocks[segment / LANES];
    int offset = segment % LANES - lane;
    for (int i = PAD + lane; i < block.length; i += LANES) {
      block[i] = from[i + offset];
    }
  }
}
