package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.MagnitudeTest.TIE;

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
  final WindowPool pool;
  private final double[] means;
  private final double[] meanSquares;
  private final double[] meanCoherences;

  /** The observed time averages that are ranked. They cover the same windows as the draws. */
  private double rankedMean;

  private double rankedCoherence;

  public Draws(Windows observed, int count) {
    this.observed = observed;
    pool = new WindowPool(observed);
    means = new double[count];
    Arrays.fill(means, Double.NaN);
    meanSquares = means.clone();
    meanCoherences = means.clone();
    rankedMean = observed.mean();
    rankedCoherence = observed.meanCoherence();
  }

  /**
   * Records a draw's time averages, which the observed ones are ranked among. NaN is left out.
   *
   * @param far whether it also counts towards the null's mean and standard deviation
   */
  void rank(int draw, WindowTotals totals, boolean far) {
    means[draw] = totals.meanMagnitude(observed.window);
    meanCoherences[draw] = totals.meanCoherence();
    meanSquares[draw] = far ? totals.meanSquare(observed.window) : Double.NaN;
  }

  /**
   * Gives the observed pair's totals over the windows that the draws take, if those are not all.
   */
  void rankObserved(WindowTotals totals) {
    rankedMean = totals.meanMagnitude(observed.window);
    rankedCoherence = totals.meanCoherence();
  }

  /**
   * Records a draw of the whole record's one window. Signals that are loud at the same times have a
   * larger sum by chance than a shift of them, so its coherence is scaled to the observed loudness.
   *
   * @param productPower the draw's mean of |x·y|²
   */
  void rankWhole(int draw, double square, double productPower, boolean far) {
    double perSquare = observed.coherencePerSquare() * observed.productPower() / productPower;
    means[draw] = Math.sqrt(square);
    meanCoherences[draw] = productPower > 0 ? square * perSquare : Double.NaN;
    meanSquares[draw] = far ? square : Double.NaN;
  }

  public CoherenceTest coherenceTest() {
    double mean = observed.meanCoherence();
    UpperTail level = new UpperTail(meanCoherences.length);
    int ranked = 1;
    int atLeast = 1;
    for (double drawn : meanCoherences) {
      level.add(drawn);
      ranked += Double.isNaN(drawn) ? 0 : 1;
      atLeast += drawn >= rankedCoherence * (1 - TIE) ? 1 : 0;
    }
    if (ranked < LEAST_RANKS || Double.isNaN(rankedCoherence)) {
      return CoherenceTest.none(observed.coherence.length, mean);
    }
    double pValue = (double) atLeast / ranked;
    double[] pValues =
        observed.wholeRecord
            ? new double[] {pValue}
            : pool.coherences().pValues(observed.coherence);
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
      atLeast += means[draw] >= rankedMean * (1 - TIE) ? 1 : 0;
      if (!Double.isNaN(meanSquares[draw])) {
        counted++;
        sum += means[draw];
        squares += meanSquares[draw];
      }
    }
    // Gaps could hide every window that a long record's draws take, and yet leave others.
    boolean unranked = Double.isNaN(rankedMean) && observed.defined() > 0;
    if (ranked < LEAST_RANKS || counted < 2 || unranked) {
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
        observed.wholeRecord
            ? new double[] {meanPValue}
            : pool.magnitudes().pValues(observed.magnitude),
        meanPValue,
        variance > TIE * mean * mean ? Verdict.POSSIBLE : Verdict.TOO_REGULAR);
  }
}
