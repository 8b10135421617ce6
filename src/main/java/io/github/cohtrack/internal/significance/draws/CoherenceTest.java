package io.github.cohtrack.internal.significance.draws;

import java.util.Arrays;

/**
 * The test of the normalised coherence, which loudness alone cannot pass.
 *
 * @param pValues one for each window
 * @param mean the observed time average
 * @param meanChance the time average that 5% of unrelated pairs exceed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CoherenceTest(double[] pValues, double mean, double meanChance, double meanPValue) {
  /** The outcome for a pair that allows no test. */
  public static CoherenceTest none(int windows, double mean) {
    double[] undefined = new double[windows];
    Arrays.fill(undefined, Double.NaN);
    return new CoherenceTest(undefined, mean, Double.NaN, Double.NaN);
  }

  /** These windows' p-values, with the time average of another test. */
  public CoherenceTest withMeanOf(CoherenceTest other) {
    return new CoherenceTest(pValues, other.mean, other.meanChance, other.meanPValue);
  }
}
