package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.MagnitudeTest.TIE;

import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.chance.UpperTail;
import io.github.cohtrack.internal.significance.NullSummary;
import io.github.cohtrack.internal.significance.Verdict;
import io.github.cohtrack.internal.significance.Windows;
import java.util.Arrays;

/**
 * Collects what the shifts or surrogates of one pair of series give. Each of them is one draw from
 * the null. Threads may record different draws at once; the summary does not depend on their order.
 */
public final class Draws {
  /** With fewer values to rank, the observed one included, no p-value could reach 0.05. */
  public static final int LEAST_RANKS = 20;

  public final Windows observed;
  private final TailCounts tail;
  private final double[] means;
  private final double[] meanSquares;
  private final double[] coherence;
  private final TailCounts coherenceTail;
  private final double[] meanCoherences;

  public Draws(Windows observed, int count) {
    this.observed = observed;
    tail = new TailCounts(observed.magnitude);
    means = new double[count];
    meanSquares = new double[count];
    Arrays.fill(means, Double.NaN);
    Arrays.fill(meanSquares, Double.NaN);
    meanCoherences = means.clone();
    coherence = observed.coherence();
    coherenceTail = new TailCounts(coherence);
  }

  /** Records a draw's time averages, which the observed ones are ranked among. NaN is left out. */
  void rank(int draw, double mean, double meanCoherence) {
    means[draw] = mean;
    meanCoherences[draw] = meanCoherence;
  }

  /**
   * Records a draw of the whole record's one window. Signals that are loud at the same times have a
   * larger sum by chance than a shift of them, so its coherence is scaled to the observed loudness.
   *
   * @param productPower the draw's mean of |x·y|²
   */
  void rankWhole(int draw, double square, double productPower) {
    double perSquare = observed.coherencePerSquare() * observed.productPower() / productPower;
    rank(draw, Math.sqrt(square), productPower > 0 ? square * perSquare : Double.NaN);
  }

  /** Counts a ranked draw towards the null's mean and standard deviation too. */
  void addToMoments(int draw, double meanSquare) {
    meanSquares[draw] = meanSquare;
  }

  /** Adds single windows' magnitudes, times {@code scale}, and their coherences to the pools. */
  void pool(double[] magnitudes, double[] coherences, int count, double scale) {
    tail.add(magnitudes, count, scale);
    coherenceTail.add(coherences, count, 1);
  }

  public CoherenceTest coherenceTest() {
    double mean = Statistics.mean(coherence);
    UpperTail level = new UpperTail(meanCoherences.length);
    int ranked = 1;
    int atLeast = 1;
    for (double drawn : meanCoherences) {
      level.add(drawn);
      ranked += Double.isNaN(drawn) ? 0 : 1;
      atLeast += drawn >= mean * (1 - TIE) ? 1 : 0;
    }
    if (ranked < LEAST_RANKS || Double.isNaN(mean)) {
      return CoherenceTest.none(coherence.length, mean);
    }
    double pValue = (double) atLeast / ranked;
    double[] pValues = observed.wholeRecord ? new double[] {pValue} : coherenceTail.pValues();
    return new CoherenceTest(pValues, mean, level.level(), pValue);
  }

  public NullSummary summary() {
    int ranked = 1;
    int atLeast = 1;
    int counted = 0;
    double sum = 0;
    double squares = 0;
    for (int draw = 0; draw < means.length; draw++) {
      ranked += Double.isNaN(means[draw]) ? 0 : 1;
      atLeast += means[draw] >= observed.mean * (1 - TIE) ? 1 : 0;
      if (!Double.isNaN(meanSquares[draw])) {
        counted++;
        sum += means[draw];
        squares += meanSquares[draw];
      }
    }
    if (ranked < LEAST_RANKS || counted < 2) {
      return NullSummary.none(Verdict.TOO_FEW_DRAWS);
    }
    double mean = sum / counted;
    double scatter = 0;
    for (int draw = 0; draw < means.length; draw++) {
      scatter += Double.isNaN(meanSquares[draw]) ? 0 : (means[draw] - mean) * (means[draw] - mean);
    }
    double variance = squares / counted - mean * mean;
    double meanPValue = (double) atLeast / ranked;
    return new NullSummary(
        mean * observed.unit,
        Math.sqrt(Math.max(0, variance)) * observed.unit,
        Math.sqrt(scatter / counted) * observed.unit,
        observed.wholeRecord ? new double[] {meanPValue} : tail.pValues(),
        meanPValue,
        variance > TIE * mean * mean ? Verdict.POSSIBLE : Verdict.TOO_REGULAR);
  }
}
