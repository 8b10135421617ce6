package io.github.cohtrack.spark;

import io.github.cohtrack.coherence.AutoTrackedCoherence;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.LswCorrelation;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.MultiwaveletEstimate;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.spectrum.TrackedSpectrum;
import io.github.cohtrack.wavelet.DiscreteWavelet;
import java.util.Locale;
import java.util.Optional;

/** From settings to the estimators that take one pair at a time. */
final class Estimators {
  static final int SEGMENT = 128;

  private Estimators() {}

  static Estimator autotrack(Options options) {
    AutoTracker plain =
        AutoTracker.withSegmentLength(options.integer("segment", SEGMENT))
            .withWhitening(whitening(options));
    AutoTracker tracker = options.number("fmax").map(plain::withHighestFrequency).orElse(plain);
    return (x, y, engine) -> {
      AutoTrackedCoherence result = tracker.track(x, y, engine);
      return new Estimate(result, result.coherence());
    };
  }

  static Estimator multiwavelet(Options options) {
    checkFrequencies(options);
    Multiwavelet chosen = Multiwavelet.standard().withWhitening(whitening(options));
    chosen = options.number("fmin").map(chosen::withLowestFrequency).orElse(chosen);
    chosen = options.number("fmax").map(chosen::withHighestFrequency).orElse(chosen);
    chosen = options.integer("step").map(chosen::withStep).orElse(chosen);
    Multiwavelet method =
        chosen
            .withScalesPerOctave(options.integer("per-octave", 6))
            .withWavelets(options.integer("wavelets", 10))
            .withBeta(options.number("beta", 9))
            .withGamma(options.number("gamma", 3));
    return (x, y, engine) -> {
      MultiwaveletEstimate result = method.estimate(x, y, engine);
      return new Estimate(result, result.coherence());
    };
  }

  static Estimator wavelet(Options options) {
    checkFrequencies(options);
    WaveletCoherence chosen =
        WaveletCoherence.standard()
            .withPhaseOnly(options.flag("phase-only"))
            .withNull(nullModel(options));
    chosen = options.number("fmin").map(chosen::withLowestFrequency).orElse(chosen);
    chosen = options.number("fmax").map(chosen::withHighestFrequency).orElse(chosen);
    chosen = options.integer("step").map(chosen::withStep).orElse(chosen);
    boolean whole = options.flag("whole-record");
    Checks.require(
        !whole || (options.number("periods").isEmpty() && options.integer("step").isEmpty()),
        "--whole-record leaves one window, to which --periods and --step do not apply. Drop them.");
    WaveletCoherence method =
        whole ? chosen.withWholeRecord() : chosen.withPeriods(options.number("periods", 12));
    return (x, y, engine) -> {
      TestedCoherence result = method.test(x, y, engine);
      return new Estimate(result, result.magnitude());
    };
  }

  static Estimator lsw(Options options) {
    DiscreteWavelet wavelet = DiscreteWavelet.named(options.text("wavelet", "haar"));
    LswCoherence chosen =
        LswCoherence.standard().withWavelet(wavelet).withWhitening(whitening(options));
    chosen = options.integer("levels").map(chosen::withLevels).orElse(chosen);
    int[] halfWindows = options.integers("half-window");
    LswCoherence method = halfWindows.length == 0 ? chosen : chosen.withHalfWindow(halfWindows);
    return (x, y, engine) -> {
      LswCorrelation result = method.estimate(x, y, engine);
      return new Estimate(result, result.correlation());
    };
  }

  static Estimator spectrum(Options options) {
    int tapers = options.integer("tapers", 1);
    Optional<Double> noise = options.number("process-noise");
    SpectralTracker chosen =
        SpectralTracker.withSegmentLength(options.integer("segment", SEGMENT))
            .withTapers(tapers)
            .withCausal(options.flag("causal"))
            .withWhitening(whitening(options));
    chosen = noise.map(chosen::withProcessNoise).orElse(chosen);
    chosen = chosen.withAlpha(options.number("alpha", noise.isPresent() ? 1 : 0.9));
    if (tapers == 1) {
      String taper = options.choice("taper", "hann", "gaussian").toUpperCase(Locale.ROOT);
      chosen = chosen.withTaper(SpectralTracker.Taper.valueOf(taper));
    } else {
      Checks.require(
          options.text("taper").isEmpty(),
          "--taper is for a single taper, and --tapers is %d. Drop one of them.",
          tapers);
    }
    SpectralTracker tracker = chosen;
    return (x, y, engine) -> {
      TrackedSpectrum result = tracker.track(x, engine);
      return new Estimate(result, result.power());
    };
  }

  static Whitening whitening(Options options) {
    return Whitening.valueOf(
        options.choice(Analysis.WHITEN, "auto", "on", "off").toUpperCase(Locale.ROOT));
  }

  private static NullModel nullModel(Options options) {
    int shifts = options.integer("shifts", 1000);
    int surrogates = options.integer("surrogates", 1000);
    long seed = options.seed("seed", 1);
    return switch (options.choice("null", "shift", "moments", "aaft", "fourier")) {
      case "moments" -> NullModel.moments();
      case "aaft" -> NullModel.aaft(surrogates, seed);
      case "fourier" -> NullModel.fourier(surrogates, seed);
      default -> NullModel.shifts(shifts);
    };
  }

  /** The library checks this only once it has a signal, which is after tasks have started. */
  private static void checkFrequencies(Options options) {
    double lowest = options.number("fmin").orElse(Double.NEGATIVE_INFINITY);
    double highest = options.number("fmax").orElse(Double.POSITIVE_INFINITY);
    Checks.require(
        lowest <= highest, "--fmin is %s Hz, above --fmax at %s Hz. Swap them.", lowest, highest);
  }
}
