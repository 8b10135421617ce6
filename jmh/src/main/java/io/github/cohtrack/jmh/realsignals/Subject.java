package io.github.cohtrack.jmh.realsignals;

import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.AutoTrackedCoherence;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.MultiwaveletEstimate;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.TrackedPairs;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.jmh.realsignals.Family.Pair;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.oscillation.SynchronyIndex;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import java.util.List;

/** The methods that the suite measures, each with its default settings. */
enum Subject {
  /** The z-tracker as published, against its limit for white noise. */
  PUBLISHED("ztrack as published", 10),
  ZTRACK("ztrack", 20),
  PAIRS("pairs", 40),
  AUTOTRACK("autotrack", 40),
  MULTIWAVELET("multiwavelet", 20),
  WAVELET("wavelet", 20),
  SYNC("sync", 60);

  private static final ZTracker Z_TRACKER = ZTracker.ofSegmentLength(128);

  /** The wavelet maps are read at every so many samples, which changes no cell. */
  private static final int STEP = 16;

  final String label;

  /**
   * The number of unrelated pairs that it is given from each family. It is higher where one pair
   * has few independent cells.
   */
  final int draws;

  Subject(String label, int draws) {
    this.label = label;
    this.draws = draws;
  }

  Reading read(Pair pair, double truth) {
    Signal x = pair.x();
    Signal y = pair.y();
    return switch (this) {
      case PUBLISHED -> {
        TrackedCoherence result = Z_TRACKER.withWhitening(Whitening.OFF).track(x, y);
        yield Reading.against(
            result.coherence().values(), new double[] {result.nullLimit()}, Double.NaN);
      }
      case ZTRACK -> {
        TrackedCoherence result = Z_TRACKER.track(x, y);
        double covered = Reading.coverage(result.lower(), result.upper(), cell -> truth);
        yield Reading.against(result.coherence().values(), result.chance(), covered);
      }
      case PAIRS -> {
        TrackedPairs result =
            PairTracker.ofTracker(Z_TRACKER).trackBand(List.of(x, y), 0, x.rate() / 2);
        yield Reading.against(result.coherence(0), result.chance(), Double.NaN);
      }
      case AUTOTRACK -> {
        AutoTrackedCoherence result = AutoTracker.ofSegmentLength(128).track(x, y);
        double[] cells = result.coherence().values();
        yield Reading.against(
            cells, truth == 0 ? result.chance() : new double[] {Double.NaN}, Double.NaN);
      }
      case MULTIWAVELET -> {
        MultiwaveletEstimate result = Multiwavelet.standard().withStep(STEP).estimate(x, y);
        double covered = Reading.coverage(result.lower(), result.upper(), cell -> truth);
        yield Reading.against(result.coherence().values(), result.chance(), covered);
      }
      case WAVELET -> {
        TestedCoherence result = WaveletCoherence.standard().withStep(STEP).test(x, y);
        yield new Reading(
            Statistics.mean(result.coherence().values()),
            Reading.significant(result.coherencePValue().values()),
            Double.NaN,
            Reading.significant(result.meanCoherencePValue()));
      }
      case SYNC -> {
        SynchronyIndex result =
            PhaseSynchrony.ofRatio(7, 1).withFastBand(30, Math.min(80, x.rate() / 2)).measure(x, y);
        Reading cells = Reading.against(result.index(), new double[] {result.chance()}, Double.NaN);
        yield new Reading(
            cells.mean(), cells.flagged(), Double.NaN, Reading.significant(result.meanPValue()));
      }
    };
  }
}
