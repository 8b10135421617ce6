package io.github.cohtrack.spectrum;

import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.internal.whiten.Resolution;
import io.github.cohtrack.signal.Slepian;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.spectrum.SpectralTracker.Taper;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** A spectral tracker's settings. {@code taper} applies when there is just one. */
record SpectrumSettings(
    int segmentLength,
    int tapers,
    Taper taper,
    double alpha,
    double startingNoise,
    boolean causal,
    Whitening whitening) {
  /** The Gaussian taper reaches this many standard deviations on each side. */
  private static final double GAUSSIAN_REACH = 2.5;

  /** Whether the corrections for real signals apply. */
  boolean corrects() {
    return whitening != Whitening.OFF;
  }

  boolean adapts() {
    return alpha < 1;
  }

  /** What can mislead these tapers. Only Hann's falls to nothing at its ends, and leaks little. */
  Resolution resolution() {
    return Resolution.ofPower(segmentLength, tapers == 1 && taper == Taper.HANN ? 1e5 : 100);
  }

  /** How many bins to each side the tapers' main lobe reaches. */
  int lobe() {
    return Math.max(2, tapers / 2 + 1);
  }

  /** The Fourier frequencies from 0 to Nyquist. */
  int bins() {
    return segmentLength / 2 + 1;
  }

  /** Tapers of unit energy for an epoch of this length. */
  double[][] tapersOf(int length) {
    if (tapers > 1) {
      return Slepian.tapers(length, (tapers + 1) / 2.0, tapers);
    }
    double[] shape = new double[length];
    Arrays.setAll(shape, n -> height((2 * n + 1.0) / length - 1));
    double norm = Math.sqrt(Arrays.stream(shape).map(h -> h * h).sum());
    Arrays.setAll(shape, n -> shape[n] / norm);
    return new double[][] {shape};
  }

  /** At a position from -1 to 1. */
  private double height(double position) {
    return switch (taper) {
      case HANN -> 1 + Math.cos(Math.PI * position);
      case GAUSSIAN -> Math.exp(-0.5 * Math.pow(GAUSSIAN_REACH * position, 2));
    };
  }

  Map<String, String> describe(double rate) {
    return new Settings()
        .with("rate", rate)
        .with("segment", segmentLength)
        .with("tapers", tapers)
        .with("taper", tapers > 1 ? "slepian" : taper.name().toLowerCase(Locale.ROOT))
        .with("alpha", alpha)
        .with("process_noise", startingNoise)
        .with("causal", causal)
        .with("whiten", whitening)
        .toMap();
  }
}
