package io.github.cohtrack.internal.significance;

/** What any null says about one pair of series. Magnitudes are in the series' own units. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record NullSummary(
    double mean, double sd, double sdOfMean, double[] pValues, double meanPValue, Verdict verdict) {

  /** The summary for a pair that allows no test at all. */
  public static NullSummary none(Verdict reason) {
    return new NullSummary(Double.NaN, Double.NaN, Double.NaN, new double[0], Double.NaN, reason);
  }
}
