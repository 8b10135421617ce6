package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.Signal;

/**
 * One row of the Morlet transform with f0 = 1, outside the cone of influence, at about three values
 * a period. Immutable and thread-safe.
 */
public final class ThinnedRow {
  private static final Morlet MORLET = new Morlet(1);
  private static final double VALUES_IN_PERIOD = 3;

  /** This factor keeps a step that is a whole number but for rounding from being rounded down. */
  private static final double SLACK = 1 + 1e-12;

  private final WaveletGrid grid;
  private final ThinnedTransform transform;

  /**
   * A row for signals with the rate and length of this one, which must be longer than the two
   * cones.
   */
  public ThinnedRow(Signal signal, double hertz) {
    Sampling samples = sampling(signal, hertz);
    grid = grid(signal, hertz, samples);
    transform =
        ThinnedTransform.morlet(
            MORLET.f0(),
            hertz / signal.rate(),
            (int) samples.first(),
            samples.step(),
            samples.count());
  }

  /** The periods that are lost at each end. */
  public static double conePeriods() {
    return MORLET.extent().conePeriods();
  }

  /** The highest usable frequency, in cycles a sample. */
  public static double highestFrequency() {
    return Scale.highestFrequency(MORLET);
  }

  /** The samples at which the row has values. */
  public static Sampling sampling(Signal signal, double hertz) {
    double period = signal.rate() / hertz;
    int step = (int) Math.max(1, period / VALUES_IN_PERIOD * SLACK);
    int first = (int) Math.ceil(conePeriods() * period);
    return new Sampling(first, step, (signal.length() - 1 - 2 * first) / step + 1);
  }

  static WaveletGrid grid(Signal signal, double hertz, Sampling samples) {
    return new WaveletGrid(signal, MORLET, new double[] {hertz}, 1, samples);
  }

  public int scratchLength() {
    return transform.scratchLength();
  }

  /** Writes the row of {@code record} from index 0 on, with NaN where {@code source} has gaps. */
  public void fill(
      CentredSignal record, RowSource source, double[] re, double[] im, double[] scratch) {
    transform.apply(record, re, im, 0, scratch);
    source.maskGaps(record, grid, re, im);
  }
}
