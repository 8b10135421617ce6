package io.github.cohtrack.spark;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.ChannelPair;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.whiten.Preparation;
import io.github.cohtrack.signal.Whitening;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The z-tracker, which transforms each channel of a block only once. */
final class ZtrackEstimator implements Estimator {
  private final ZTracker tracker;

  ZtrackEstimator(Options options) {
    String rectify = options.choice("rectify", "none", "first", "second", "both");
    String detrend = options.choice("detrend", "none", "first", "second", "both");
    String limits = options.choice("limits", "mapped", "paper");
    Whitening whitening = Estimators.whitening(options);
    ZTracker chosen =
        ZTracker.withSegmentLength(options.integer("segment", Estimators.SEGMENT))
            .withAlpha(options.number("alpha", 0.9))
            .withTapers(options.integer("tapers", 2))
            .withCausal(options.flag("causal"))
            .withRectify(covers(rectify, "first"), covers(rectify, "second"))
            .withDetrend(covers(detrend, "first"), covers(detrend, "second"))
            .withLimits(ZTracker.Limits.valueOf(limits.toUpperCase(Locale.ROOT)))
            .withWhitening(whitening);
    chosen = options.number("fmax").map(chosen::withHighestFrequency).orElse(chosen);
    ZTracker plain = options.number("calibrate").map(chosen::withCalibration).orElse(chosen);
    // The library checks this only once it has a signal, which is after tasks have started.
    new Preparation(whitening, Segments.ALL_FREQUENCIES, options.number("calibrate").orElse(0.0))
        .check(options.flag("causal"));
    tracker =
        options
            .range("residual-band")
            .map(band -> plain.withResidualBand(band.low(), band.high()))
            .orElse(plain);
  }

  @Override
  public Estimate estimate(Signal x, Signal y, Engine engine) {
    return estimateOf(tracker.track(x, y, engine));
  }

  /** Whatever is refused here holds for all pairs, since the signals share their times. */
  @Override
  public void estimateAll(List<Signal> signals, List<Pair> pairs, Engine engine, Sink sink) {
    Set<Pair> open = new LinkedHashSet<>(pairs);
    try {
      PairTracker.withTracker(tracker)
          .withPairs(pairs.stream().map(p -> new ChannelPair(p.first(), p.second())).toList())
          .track(
              signals,
              (channels, result) -> {
                Pair pair = new Pair(channels.first(), channels.second());
                sink.accept(pair, estimateOf(result));
                open.remove(pair);
              },
              engine);
    } catch (InvalidInputException refusal) {
      open.forEach(pair -> sink.refuse(pair, refusal));
    }
  }

  private static Estimate estimateOf(TrackedCoherence result) {
    return new Estimate(result, result.coherence());
  }

  private static boolean covers(String choice, String side) {
    return choice.equals(side) || choice.equals("both");
  }
}
