package io.github.cohtrack.jmh.autotrack;

import io.github.cohtrack.TimeFrequencyMap;
import java.util.Arrays;
import java.util.function.LongFunction;

/** The errors of every method on one scenario, over many seeds. */
final class Errors {
  static final int SEEDS = 20;

  /** What is measured on each trial. */
  enum Measure {
    ALL_CELLS,
    BAND_CELLS,
    BAND_MEAN,
    BAND_BIAS
  }

  final String scenario;

  /**
   * Indexed by measure, method and seed. The bias is a mean error, and the other measures are mean
   * squared errors.
   */
  private final double[][][] values =
      new double[Measure.values().length][Method.values().length][SEEDS];

  Errors(String scenario, LongFunction<Trial> fromSeed) {
    this.scenario = scenario;
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial = fromSeed.apply(seed + 1);
      for (Method method : Method.values()) {
        TimeFrequencyMap map = method.coherence(trial);
        double[] inBand = trial.errors(map, true);
        bySeed(Measure.ALL_CELLS, method)[seed] = Trial.meanSquare(trial.errors(map, false));
        bySeed(Measure.BAND_CELLS, method)[seed] = Trial.meanSquare(inBand);
        bySeed(Measure.BAND_MEAN, method)[seed] = Trial.meanSquare(trial.bandMeanErrors(map));
        bySeed(Measure.BAND_BIAS, method)[seed] = Arrays.stream(inBand).average().orElseThrow();
      }
    }
  }

  /** The root mean square over all seeds; for the bias, the mean. */
  double pooled(Measure measure, Method method) {
    double mean = Arrays.stream(bySeed(measure, method)).average().orElseThrow();
    return measure == Measure.BAND_BIAS ? mean : Math.sqrt(mean);
  }

  /** On how many seeds the cross-validated tracker has a lower error than the z-tracker. */
  int wins(Measure measure) {
    int wins = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      wins +=
          bySeed(measure, Method.AUTOTRACK)[seed] < bySeed(measure, Method.ZTRACK)[seed] ? 1 : 0;
    }
    return wins;
  }

  @SuppressWarnings("EnumOrdinal") // The table lives and dies with this object.
  private double[] bySeed(Measure measure, Method method) {
    return values[measure.ordinal()][method.ordinal()];
  }
}
