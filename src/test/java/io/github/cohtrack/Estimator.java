package io.github.cohtrack;

import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletTransform;
import java.util.List;
import java.util.function.DoublePredicate;

/** Every estimator behind one call, set up for about a second or more at 1000 Hz. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold only immutable estimators.
enum Estimator {
  Z_TRACKER(ZTracker.withSegmentLength(64)::track, "coherence"),
  AUTO_TRACKER(AutoTracker.withSegmentLength(64)::track, "coherence"),
  PAIRS(pairs(PairTracker.withTracker(ZTracker.withSegmentLength(64))), "coherence"),
  MULTIWAVELET(
      Multiwavelet.standard()
              .withLowestFrequency(56)
              .withHighestFrequency(160)
              .withScalesPerOctave(2)
              .withStep(8)
          ::estimate,
      "coherence"),
  WAVELET_COHERENCE(
      WaveletCoherence.standard().withLowestFrequency(70).withHighestFrequency(90).withStep(8)
          ::test,
      "coherence"),
  SYNCHRONY(
      PhaseSynchrony.withRatio(1, 1).withSlowBand(60, 100).withFastBand(60, 100).withWindow(0.1)
          ::measure,
      "index"),
  LSW(
      LswCoherence.standard().withLevels(1).withHalfWindow(100)::estimate,
      2,
      "correlation",
      0,
      r -> Math.abs(r) <= 1),
  SPECTRUM(ofFirst(SpectralTracker.withSegmentLength(64)::track), 1, "power", 2, p -> p > 0),
  WAVELET_TRANSFORM(
      ofFirst(
          WaveletTransform.withWavelet(Wavelet.morlet())
                  .withLowestFrequency(56)
                  .withHighestFrequency(160)
                  .withScalesPerOctave(2)
              ::transform),
      1,
      "real",
      1,
      Double::isFinite),
  OSCILLATIONS(
      ofFirst(OscillationTracker.withStart(75).withBand(50, 110)::track),
      1,
      "tracked_frequency",
      0,
      f -> Math.abs(f) <= 500);

  interface OfTwo {
    Result run(Signal x, Signal y, Engine engine);
  }

  interface OfOne {
    Result run(Signal x, Engine engine);
  }

  final int signals;

  /** The main array scales as the first signal to this power. */
  final int degree;

  final DoublePredicate range;
  private final OfTwo call;
  private final String mainArray;

  Estimator(OfTwo call, String mainArray) {
    this(call, 2, mainArray, 0, value -> value >= 0 && value <= 1);
  }

  Estimator(OfTwo call, int signals, String mainArray, int degree, DoublePredicate range) {
    this.call = call;
    this.signals = signals;
    this.mainArray = mainArray;
    this.degree = degree;
    this.range = range;
  }

  private static OfTwo ofFirst(OfOne call) {
    return (x, y, engine) -> call.run(x, engine);
  }

  private static OfTwo pairs(PairTracker tracker) {
    return (x, y, engine) -> tracker.trackBand(List.of(x, y), 50, 300, engine);
  }

  Result run(Signal x, Signal y, Engine engine) {
    return call.run(x, y, engine);
  }

  NamedArray mainArray(Result result) {
    return result.array(mainArray);
  }
}
