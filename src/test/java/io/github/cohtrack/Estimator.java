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
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/** Every estimator behind one call, set up for about a second or more at 1000 Hz. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold only immutable estimators.
enum Estimator {
  Z_TRACKER(kHz -> ZTracker.ofSegmentLength(64)::track, "coherence"),
  AUTO_TRACKER(kHz -> AutoTracker.ofSegmentLength(64)::track, "coherence"),
  PAIRS(kHz -> pairs(PairTracker.ofTracker(ZTracker.ofSegmentLength(64)), kHz), "coherence"),
  MULTIWAVELET(
      kHz ->
          Multiwavelet.standard()
                  .withLowestFrequency(56 * kHz)
                  .withHighestFrequency(160 * kHz)
                  .withScalesPerOctave(2)
                  .withStep(8)
              ::estimate,
      "coherence"),
  WAVELET_COHERENCE(
      kHz ->
          WaveletCoherence.standard()
                  .withLowestFrequency(70 * kHz)
                  .withHighestFrequency(90 * kHz)
                  .withStep(8)
              ::test,
      "coherence"),
  SYNCHRONY(
      kHz ->
          PhaseSynchrony.ofRatio(1, 1)
                  .withSlowBand(60 * kHz, 100 * kHz)
                  .withFastBand(60 * kHz, 100 * kHz)
                  .withWindow(0.1 / kHz)
                  .withMirroredStart(0.25 / kHz)
              ::measure,
      "index"),
  LSW(
      kHz -> LswCoherence.standard().withLevels(1).withHalfWindow(100)::estimate,
      2,
      "correlation",
      0,
      r -> Math.abs(r) <= 1),
  SPECTRUM(kHz -> ofFirst(SpectralTracker.ofSegmentLength(64)::track), 1, "power", 2, p -> p > 0),
  WAVELET_TRANSFORM(
      kHz ->
          ofFirst(
              WaveletTransform.ofWavelet(Wavelet.morlet())
                      .withLowestFrequency(56 * kHz)
                      .withHighestFrequency(160 * kHz)
                      .withScalesPerOctave(2)
                  ::transform),
      1,
      "real",
      1,
      Double::isFinite),
  OSCILLATIONS(
      kHz ->
          ofFirst(
              OscillationTracker.ofStart(75 * kHz)
                      .withBand(50 * kHz, 110 * kHz)
                      .withMirroredStart(0.25 / kHz)
                  ::track),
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

  /** Takes the rate in kHz, and scales every setting in Hz or seconds to it. */
  final DoubleFunction<OfTwo> forRate;

  private final OfTwo call;
  private final String mainArray;

  Estimator(DoubleFunction<OfTwo> forRate, String mainArray) {
    this(forRate, 2, mainArray, 0, value -> value >= 0 && value <= 1);
  }

  Estimator(
      DoubleFunction<OfTwo> forRate,
      int signals,
      String mainArray,
      int degree,
      DoublePredicate range) {
    this.forRate = forRate;
    call = forRate.apply(1);
    this.signals = signals;
    this.mainArray = mainArray;
    this.degree = degree;
    this.range = range;
  }

  private static OfTwo ofFirst(OfOne call) {
    return (x, y, engine) -> call.run(x, engine);
  }

  private static OfTwo pairs(PairTracker tracker, double kHz) {
    return (x, y, engine) -> tracker.trackBand(List.of(x, y), 50 * kHz, 300 * kHz, engine);
  }

  Result run(Signal x, Signal y, Engine engine) {
    return call.run(x, y, engine);
  }

  NamedArray mainArray(Result result) {
    return result.array(mainArray);
  }
}
