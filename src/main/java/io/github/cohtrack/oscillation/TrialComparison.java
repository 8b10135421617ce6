package io.github.cohtrack.oscillation;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.inference.TTest;

/**
 * Welch's two-sided t-test between two sets of trials at each time, with the Jarque-Bera check of
 * its assumption. Immutable and thread-safe.
 *
 * <p>At each time, trials that are NaN there are left out. The test is NaN where a set has fewer
 * than two values, or neither set varies. P-values are not corrected for the number of times.
 */
public final class TrialComparison {
  /** The moments of one set at one time; {@code variance} is the unbiased one. */
  private record Sample(int count, double mean, double variance, double jarqueBera) {}

  private final Sample[] first;
  private final Sample[] second;
  private final double[] statistics;
  private final double[] probabilities;

  private TrialComparison(Sample[] first, Sample[] second) {
    this.first = first;
    this.second = second;
    statistics = overTime(n -> Double.NaN);
    probabilities = statistics.clone();
    for (int n = 0; n < first.length; n++) {
      Parallel.checkInterrupted();
      Sample a = first[n];
      Sample b = second[n];
      if (a.count >= 2 && b.count >= 2 && a.variance + b.variance > 0) {
        TTest.Result test =
            TTest.withDefaults().test(a.mean, a.variance, a.count, b.mean, b.variance, b.count);
        statistics[n] = test.getStatistic();
        probabilities[n] = test.getPValue();
      }
    }
  }

  /** Compares two sets of at least two trials; every trial is a series of the same length. */
  public static TrialComparison of(List<double[]> a, List<double[]> b) {
    checkCounts(a.size(), b.size());
    int length = a.get(0).length;
    return new TrialComparison(samples(a, length), samples(b, length));
  }

  /**
   * Returns arcsin(2·index - 1), which makes an index from 0 to 1 roughly normal, as the test
   * assumes.
   */
  public static double[] arcsine(double[] index) {
    return Arrays.stream(index).map(value -> Math.asin(2 * value - 1)).toArray();
  }

  static void checkCounts(int a, int b) {
    Checks.require(
        a >= 2 && b >= 2,
        "The two conditions have %d and %d trials. A t-test needs at least 2 of each.",
        a,
        b);
  }

  private static Sample[] samples(List<double[]> trials, int length) {
    for (double[] trial : trials) {
      Checks.require(
          trial.length == length,
          "One trial has %d values and the first has %d. Cut all to the same stretch.",
          trial.length,
          length);
    }
    Sample[] samples = new Sample[length];
    double[] values = new double[trials.size()];
    for (int n = 0; n < length; n++) {
      int count = 0;
      for (double[] trial : trials) {
        if (Double.isFinite(trial[n])) {
          values[count++] = trial[n];
        }
      }
      samples[n] = summarise(values, count);
    }
    return samples;
  }

  private static Sample summarise(double[] values, int count) {
    // Measured from the first value, equal values have a variance of exactly 0.
    double shift = 0;
    for (int i = 0; i < count; i++) {
      shift += values[i] - values[0];
    }
    double mean = values[0] + shift / count;
    double squares = 0;
    double cubes = 0;
    double fourths = 0;
    for (int i = 0; i < count; i++) {
      double deviation = values[i] - mean;
      double square = deviation * deviation;
      squares += square;
      cubes += square * deviation;
      fourths += square * square;
    }
    double spread = squares / count;
    double skewness = cubes / count / (spread * Math.sqrt(spread));
    double excess = fourths / count / (spread * spread) - 3;
    double jarqueBera = count * (skewness * skewness + excess * excess / 4) / 6;
    return new Sample(count, mean, squares / (count - 1), jarqueBera);
  }

  private double[] overTime(IntToDoubleFunction value) {
    double[] series = new double[first.length];
    Arrays.setAll(series, value);
    return series;
  }

  /** The first set's mean. */
  public double[] meanA() {
    return overTime(n -> first[n].mean);
  }

  /** The second set's mean. */
  public double[] meanB() {
    return overTime(n -> second[n].mean);
  }

  /** Welch's t: positive where the first set's mean is higher. */
  public double[] t() {
    return statistics.clone();
  }

  /** The two-sided p-value of {@link #t}. */
  public double[] pValue() {
    return probabilities.clone();
  }

  /**
   * The first set's Jarque-Bera p-value, exp(-JB/2) with JB = n·(skewness² + excess kurtosis²/4)/6.
   * A low one says that the set is not normal. This large-sample form is lenient below about 50
   * trials.
   */
  public double[] normalityA() {
    return overTime(n -> Math.exp(-first[n].jarqueBera / 2));
  }

  /** The same as {@link #normalityA} for the second set. */
  public double[] normalityB() {
    return overTime(n -> Math.exp(-second[n].jarqueBera / 2));
  }
}
