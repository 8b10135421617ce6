package io.github.cohtrack.significance;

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
  /** The signals are looked at with this many values in the shortest period. */
  private static final int VALUES_IN_PERIOD = 4;

  private static final int BLOCK = 16;

  /** A block is loud at this many times the median energy. */
  private static final double LOUD = 6;

  /** What fills more of the record than this is part of the signals. */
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

  /** The values of a row that the bursts reach. */
  BitSet valuesIn(RowPlan row) {
    BitSet values = new BitSet();
    double reach = REACH_PERIODS * signal.rate() / row.hertz();
    Sampling samples = row.samples();
    loud.stream()
        .forEach(
            block ->
                values.set(
                    samples.indexFrom((double) block * blockSamples - reach),
                    samples.indexFrom((block + 1.0) * blockSamples + reach)));
    return values;
  }

  /** The one warning about them, if there are any. */
  List<String> warnings() {
    // Blocks this close belong to one burst.
    List<String> times =
        loud.stream()
            .filter(block -> loud.get(Math.max(0, block - 4), block).isEmpty())
            .mapToDouble(block -> signal.timeOf((long) block * blockSamples))
            .mapToObj(time -> Checks.format("%s", Checks.rounded(time, RoundingMode.HALF_EVEN)))
            .toList();
    return times.isEmpty()
        ? List.of()
        : List.of(
            Checks.format(
                "Both signals burst at once, briefly and over a wide band, at %s s%s. Such moments are"
                    + " often artefacts. The maps show them, and mean_coherence leaves them out.",
                String.join(", ", times.subList(0, Math.min(MOST_LISTED, times.size()))),
                times.size() > MOST_LISTED
                    ? " and " + (times.size() - MOST_LISTED) + " more times"
                    : ""));
  }

  /** Second differences weigh the top of the band, so a burst of a slower rhythm is not loud. */
  private static BitSet loudBlocks(double[] samples, int factor) {
    double[] energies = new double[samples.length / factor / BLOCK];
    double older = Double.NaN;
    double old = Double.NaN;
    for (int value = 0; value < energies.length * BLOCK; value++) {
      double sum = 0;
      for (int n = value * factor; n < (value + 1) * factor; n++) {
        sum += samples[n];
      }
      double bend = sum - 2 * old + older;
      energies[value / BLOCK] += value < 2 ? 0 : bend * bend;
      older = old;
      old = sum;
    }
    double usual = Statistics.median(energies);
    BitSet loud = new BitSet();
    for (int block = 0; block < energies.length; block++) {
      loud.set(block, usual > 0 && energies[block] > LOUD * usual);
    }
    return loud;
  }
}
