package io.github.cohtrack.significance;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NakagamiDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Turns null moments into p-values. */
final class MomentsNull {
  private static final NormalDistribution STANDARD_NORMAL = NormalDistribution.of(0, 1);

  /** Beyond this the expanded mean falls far short of the true one. */
  private static final double LARGEST_EXPANDED_X2 = 2;

  private MomentsNull() {}

  static NullSummary of(NullMoments moments, Windows windows, boolean phaseOnly) {
    if (moments.inference() != Inference.POSSIBLE) {
      return NullSummary.none(moments.inference());
    }
    double res = moments.res() / windows.unit;
    ContinuousDistribution squared = squaredMagnitude(res * res, moments.x2(), phaseOnly);
    double[] pValues =
        Arrays.stream(windows.magnitude)
            .map(value -> Double.isNaN(value) ? value : squared.survivalProbability(value * value))
            .toArray();
    double score = (windows.mean * windows.unit - centre(moments)) / moments.sdOfMean();
    return new NullSummary(
        moments.mean(),
        moments.sd(),
        moments.sdOfMean(),
        pValues,
        windows.wholeRecord ? pValues[0] : STANDARD_NORMAL.survivalProbability(score),
        Inference.POSSIBLE);
  }

  /** What the time average is tested against: for heavy tails, the mean under the gamma law. */
  private static double centre(NullMoments moments) {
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
