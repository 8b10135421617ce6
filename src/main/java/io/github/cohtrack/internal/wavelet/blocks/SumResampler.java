package io.github.cohtrack.internal.wavelet.blocks;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.internal.simd.ComplexRow;

/**
 * Moves the sums of a block from their few phases to all those of the block's series. Products of
 * coefficients are band-limited and periodic in the block, so that is exact. Immutable.
 *
 * <p>Bin k of a new phase is a weighted sum of bin k of each old one. So every FFT is as short as a
 * phase.
 */
final class SumResampler {
  private final Inverse inverse;
  private final Phases from;
  private final Phases to;

  /** For each point of a spectrum, the point that has the opposite bin. */
  private final int[] opposite;

  /** For each new phase, its weights. They are empty where it is one of the old phases. */
  private final double[][] weights;

  SumResampler(
      BlockShape shape, Inverse inverse, Interpolator interpolator, Phases from, Phases to) {
    this.inverse = inverse;
    this.from = from;
    this.to = to;
    int points = shape.points();
    opposite = new int[points];
    int[] places = new int[points];
    for (int bin = 0; bin < points; bin++) {
      places[bin] = inverse.placeOfBin(bin);
      opposite[places[bin]] = inverse.placeOfBin((points - bin) % points);
    }
    double[] gains = new double[shape.band()];
    for (int bin = 0; bin < gains.length; bin++) {
      gains[bin] = interpolator.boost((double) bin / to.times) / from.times;
    }
    ComplexRow ahead = ComplexRow.phasors(0, gains.length, 1, to.times);
    ComplexRow back = ComplexRow.phasors(0, gains.length, -1, from.times);
    ComplexRow start = new ComplexRow(gains, new double[gains.length]);
    ComplexRow factors = ComplexRow.withVectorRoom(gains.length);
    weights = new double[to.count][0];
    for (int phase = 0; phase < to.count; phase++) {
      if (!interpolator.isNone() || phase * from.count % to.count != 0) {
        weights[phase] = new double[2 * points * from.count];
        start.copyTo(0, factors, 0, gains.length);
        for (int old = 0; old < from.count; old++) {
          addWeights(factors, gains.length, places, old, weights[phase]);
          factors.multiply(back, gains.length);
        }
      }
      start.multiply(ahead, gains.length);
    }
  }

  /** Folds the factors of the bins from 0 up, and their conjugates for the negative bins. */
  private void addWeights(ComplexRow factors, int bins, int[] places, int old, double[] table) {
    for (int bin = 0; bin < bins; bin++) {
      int place = places[bin % places.length];
      int at = 2 * (place * from.count + old);
      table[at] += factors.re[bin];
      table[at + 1] += factors.im[bin];
      if (bin > 0) {
        int mirror = 2 * (opposite[place] * from.count + old);
        table[mirror] += factors.re[bin];
        table[mirror + 1] -= factors.im[bin];
      }
    }
  }

  /** Writes the series, and spoils the coarse sums. */
  void resample(Sums coarse, Sums series, Workspace space) {
    series.makeRoom(to.times);
    int length = 2 * LANES * opposite.length;
    for (int phase = 0; phase < to.count; phase++) {
      if (weights[phase].length == 0) {
        int at = from.start(phase * from.count / to.count);
        System.arraycopy(coarse.powers, at, series.powers, to.start(phase), length);
        System.arraycopy(coarse.cross, at, series.cross, to.start(phase), length);
      }
    }
    for (int old = 0; old < from.count; old++) {
      transform(coarse, from.start(old), space);
    }
    for (int phase = 0; phase < to.count; phase++) {
      if (weights[phase].length > 0) {
        int at = to.start(phase);
        Inverse.KERNELS.mix(
            coarse.powers,
            coarse.cross,
            opposite,
            from.count,
            weights[phase],
            series.powers,
            series.cross,
            at);
        transform(series, at, space);
      }
    }
  }

  private void transform(Sums sums, int at, Workspace space) {
    inverse.transform(sums.powers, at, space);
    inverse.transform(sums.cross, at, space);
  }
}
