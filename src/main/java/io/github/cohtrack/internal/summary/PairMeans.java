package io.github.cohtrack.internal.summary;

/** Each pair of a {@code pairs} result over the whole record. */
public final class PairMeans {
  private final double[] means;
  private final double[] percents;
  private final String band;

  private PairMeans(double[] means, double[] percents, String band) {
    this.means = means;
    this.percents = percents;
    this.band = band;
  }

  public static PairMeans of(ResultView result) {
    double[] chance = result.values("chance");
    double[] means = new double[chance.length];
    double[] percents = new double[chance.length];
    for (int pair = 0; pair < chance.length; pair++) {
      double[] coherence = result.column("coherence", pair);
      means[pair] = Numbers.meanOfDefined(coherence);
      percents[pair] = Numbers.percentAbove(coherence, chance[pair]);
    }
    double[] band = result.numbers("band");
    return new PairMeans(means, percents, Numbers.hertz(band[0], band[1]));
  }

  public double mean(int pair) {
    return means[pair];
  }

  /** It is NaN if the record is too short for a chance level. */
  public double percentAboveChance(int pair) {
    return percents[pair];
  }

  /** Such as "8 to 13 Hz". */
  public String band() {
    return band;
  }
}
