package io.github.cohtrack.internal.wavelet.blocks;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.wavelet.kernel.BlockKernels;

/**
 * A way to cut a block's series into phases. Phase p has the times p, p + count and so on. The
 * phases follow each other in memory, each in the order that its inverse leaves. Immutable.
 */
public final class Phases {
  public final int count;

  /** The times in the series. */
  public final int times;

  /** For each time, the point that holds it. A grain may start at any of them. */
  public final int[] places;

  /** The factors that move folded spectra on from one phase to the next. */
  final ComplexRow advance;

  private final int points;

  Phases(int count, Inverse inverse, int points, ComplexRow advance) {
    this.count = count;
    this.points = points;
    this.advance = advance;
    times = count * points;
    places = new int[times + BlockKernels.GRAIN - 1];
    for (int time = 0; time < points; time++) {
      int place = inverse.placeOfTime(time);
      for (int phase = 0; phase < count; phase++) {
        places[time * count + phase] = phase * points + place;
      }
    }
  }

  /** The index at which a phase starts. */
  int start(int phase) {
    return PAD + phase * points * 2 * LANES;
  }

  /** Copies the first times of a series to another one, in order. */
  public void putInOrder(double[] series, int wanted, double[] ordered) {
    Inverse.KERNELS.store(series, places, 0, wanted, ordered, PAD, ordered, PAD + LANES, 2 * LANES);
  }
}
