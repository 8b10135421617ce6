package io.github.cohtrack.internal.significance;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NakagamiDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Tests a pair of series against the null that their moments give. An instance keeps its memory
 * from one pair to the next, and serves one thread.
 */
public final class MomentsNull {
  private static final NormalDistribution STANDARD_NORMAL = NormalDistribution.of(0, 1);

  /** For a larger x2, the paper's expansion of the mean falls far short of the true mean. */
  private static final double LARGEST_EXPANDED_X2 = 2;

  /** By default, xi sums over lags of up to this many windows. */
  private static final int LAG_IN_WINDOWS = 6;

  private final FourthOrder fourthOrder = new FourthOrder();
  private final SelfCorrelations.Maker first = new SelfCorrelations.Maker(fourthOrder);
  private final SelfCorrelations.Maker second = new SelfCorrelations.Maker(fourthOrder);

  public static int defaultMaxLag(int window) {
    return (int) Math.min(Integer.MAX_VALUE, (long) LAG_IN_WINDOWS * window);
  }

  /** The null for two series of one length, whose windows these are. */
  public NullSummary of(
      ScaledSeries x, ScaledSeries y, Windows windows, int maxLag, Engine engine) {
    // Computing the two G takes nearly all of the time, but the whole record needs none.
    double share = windows.wholeRecord ? 0 : 0.48;
    return of(
        first.make(x, windows.window, maxLag, Parallel.stage(engine, 0, share)),
        second.make(y, windows.window, maxLag, Parallel.stage(engine, share, 2 * share)),
        windows,
        Parallel.stage(engine, 2 * share, 1));
  }

  /** The null for two series whose self-correlations are known, and have one layout. */
  public static NullSummary of(
      SelfCorrelations x, SelfCorrelations y, Windows windows, Engine engine) {
    return summarise(
        x.against(y, windows, engine), windows, x.series.phaseOnly && y.series.phaseOnly);
  }

  private static NullSummary summarise(Moments moments, Windows windows, boolean phaseOnly) {
    if (moments.verdict() != Verdict.POSSIBLE) {
      return NullSummary.none(moments.verdict());
    }
    double res = moments.res() / windows.unit;
    ContinuousDistribution squared = squaredMagnitude(res * res, moments.x2(), phaseOnly);
    double[] pValues =
        Arrays.stream(windows.magnitude)
            .map(value -> Double.isNaN(value) ? value : squared.survivalProbability(value * value))
            .toArray();
    double score = (windows.mean() * windows.unit - centre(moments)) / moments.sdOfMean();
    return new NullSummary(
        moments.mean(),
        moments.sd(),
        moments.sdOfMean(),
        pValues,
        windows.wholeRecord ? pValues[0] : STANDARD_NORMAL.survivalProbability(score),
        Verdict.POSSIBLE);
  }

  /**
   * The mean that the time average is tested against. For heavy tails it is that of the gamma law.
   */
  private static double centre(Moments moments) {
    return moments.x2() <= LARGEST_EXPANDED_X2
        ? moments.mean()
        : moments.res() * NakagamiDistribution.of(1 / moments.x2(), 1).getMean();
  }

  /**
   * One window's magnitude is too skewed for a normal tail. Its square has a known mean and
   * variance, which fix a gamma law (exact for a Gaussian sum), or a beta law where 1 bounds it.
   */
  private static ContinuousDistribution squaredMagnitude(double mean, double x2, boolean bounded) {
    double size = (1 - mean) / (x2 * mean) - 1;
    return bounded && size > 0
        ? BetaDistribution.of(mean * size, (1 - mean) * size)
        : GammaDistribution.of(1 / x2, mean * x2);
  }
}
