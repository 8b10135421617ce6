package io.github.cohtrack.significance;

/** What any null says about one pair of series. Magnitudes are in the series' own units. */
@SuppressWarnings("ArrayRecordComponent") // A carrier inside the package, never compared.
record NullSummary(
    double mean,
    double sd,
    double sdOfMean,
    double[] pValues,
    double meanPValue,
    Inference inference) {

  /** For a pair that allows no test at all. */
  static NullSummary none(Inference reason) {
    return new NullSummary(Double.NaN, Double.NaN, Double.NaN, new double[0], Double.NaN, reason);
  }
}
