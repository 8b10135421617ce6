package io.github.cohtrack.jmh.autotrack;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.Arrays;

/** A simulated pair, with the true coherence by segment from {@code low} to {@code high} Hz. */
final class Trial {
  static final int SEGMENT = 128;

  final Signal x;
  final Signal y;
  final double[] truth;
  final double low;
  final double high;

  Trial(CoupledPair pair) {
    x = pair.x();
    y = pair.y();
    truth = pair.truthBySegment(SEGMENT);
    low = pair.low();
    high = pair.high();
  }

  /** Coherence that goes from 0 to 1 and back in {@code period} samples, at every frequency. */
  static Trial triangle(int period, int length, long seed) {
    double[] target = new double[length];
    Arrays.setAll(target, n -> 1 - Math.abs(2.0 * (n % period) / period - 1));
    return new Trial(Scenarios.following(target, 1000, seed));
  }

  /**
   * Returns the estimate minus the truth for each defined cell, or only for those inside the band.
   */
  double[] errors(TimeFrequencyMap map, boolean bandOnly) {
    double[] hertz = map.frequencies();
    double[] errors = new double[truth.length * hertz.length];
    int count = 0;
    for (int t = 0; t < truth.length; t++) {
      for (int f = 0; f < hertz.length; f++) {
        boolean inside = hertz[f] >= low && hertz[f] <= high;
        if ((inside || !bandOnly) && !Double.isNaN(map.get(t, f))) {
          errors[count++] = map.get(t, f) - (inside ? truth[t] : 0);
        }
      }
    }
    return Arrays.copyOf(errors, count);
  }

  /** Returns the mean over the band minus the truth, at each time where it is defined. */
  double[] bandMeanErrors(TimeFrequencyMap map) {
    double[] means = map.bandMean(low, high);
    double[] errors = new double[truth.length];
    Arrays.setAll(errors, t -> means[t] - truth[t]);
    return Arrays.stream(errors).filter(error -> !Double.isNaN(error)).toArray();
  }

  static double meanSquare(double[] errors) {
    return Arrays.stream(errors).map(error -> error * error).average().orElseThrow();
  }
}
