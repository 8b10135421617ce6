package io.github.cohtrack.internal.significance.rows;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.wavelet.Sampling;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;

/**
 * Brief moments at which both signals are far louder than usual over a wide band. They are mostly
 * artefacts, and a few of them would make the time average at every frequency significant.
 */
final class SharedBursts {
  /** The samples are summed in groups, so that about this many sums fill the shortest period. */
  private static final int VALUES_IN_PERIOD = 4;

  private static final int BLOCK = 16;

  /** A block is loud at this many times the median energy. */
  private static final double LOUD = 6;

  /** If bursts fill more of the record than this share, they are part of the signals. */
  private static final double MOST_SHARE = 0.05;

  /** A burst reaches this many periods into a row. */
  private static final double REACH_PERIODS = 3;

  private static final int MOST_LISTED = 5;

  private final Signal signal;
  private final int blockSamples;
  private final BitSet loud;

  SharedBursts(Signal x, Signal y, double highestHertz) {
    signal = x;
    int factor = (int) Math.max(1, x.rate() / (VALUES_IN_PERIOD * highestHertz));
    blockSamples = BLOCK * factor;
    loud = loudBlocks(x.samples(), factor);
    loud.and(loudBlocks(y.samples(), factor));
    if (loud.cardinality() > MOST_SHARE * x.length() / blockSamples) {
      loud.clear();
    }
  }

  boolean exist() {
    return !loud.isEmpty();
  }

  /** The values of a row that the bursts reach. */
  BitSet valuesIn(RowPlan row) {
    BitSet values = new BitSet();
    double reach = REACH_PERIODS * signal.rate() / row.hertz();
    Sampling samples = row.samples();
    for (int block = loud.nextSetBit(0); block >= 0; block = loud.nextSetBit(block + 1)) {
      values.set(
          samples.indexFrom((double) block * blockSamples - reach),
          samples.indexFrom((block + 1.0) * blockSamples + reach));
    }
    return values;
  }

  /** One warning that lists the bursts, or none if there are none. */
  List<String> warnings() {
    if (!exist()) {
      return List.of();
    }
    // Blocks this close belong to one burst.
    List<String> times =
        loud.stream()
            .filter(block -> loud.get(Math.max(0, block - 4), block).isEmpty())
            .mapToDouble(block -> signal.timeOf((long) block * blockSamples))
            .mapToObj(time -> Checks.format("%s", Checks.rounded(time, RoundingMode.HALF_EVEN)))
            .toList();
    return List.of(
        Checks.format(
            "Both signals burst at once, briefly and over a wide band, at %s s%s. Such moments"
                + " are often artefacts. The maps show them, and mean_coherence leaves them"
                + " out.",
            String.join(", ", times.subList(0, Math.min(MOST_LISTED, times.size()))),
            times.size() > MOST_LISTED
                ? " and " + (times.size() - MOST_LISTED) + " more times"
                : ""));
  }

  /**
   * Marks the loud blocks. The sinusoid that best fits a block is taken out of its energy, so a
   * burst of a single rhythm, however strong, is not loud.
   */
  private static BitSet loudBlocks(double[] samples, int factor) {
    double[] energies = new double[samples.length / factor / BLOCK];
    double[] values = new double[BLOCK + 3];
    for (int block = 0; block < energies.length; block++) {
      System.arraycopy(values, BLOCK, values, 0, 3);
      for (int i = 0, n = block * BLOCK * factor; i < BLOCK; i++) {
        double sum = 0;
        for (int end = n + factor; n < end; n++) {
          sum += samples[n];
        }
        values[3 + i] = sum;
      }
      energies[block] = unpredictedEnergy(values, block == 0 ? 6 : 3);
    }
    double usual = Statistics.median(energies);
    BitSet loud = new BitSet();
    for (int block = 0; block < energies.length; block++) {
      loud.set(block, usual > 0 && energies[block] > LOUD * usual);
    }
    return loud;
  }

  /**
   * The energy of the differences between successive values that no sinusoid explains. In a
   * sinusoid, the two neighbours of each difference add up to a fixed multiple of it.
   */
  private static double unpredictedEnergy(double[] values, int from) {
    double outer = 0;
    double inner = 0;
    double both = 0;
    for (int i = from; i < values.length; i++) {
      double step = values[i - 1] - values[i - 2];
      double neighbours = values[i] - values[i - 3] - step;
      outer += neighbours * neighbours;
      inner += step * step;
      both += neighbours * step;
    }
    return inner > 0 ? outer - both / inner * both : outer;
  }
}
