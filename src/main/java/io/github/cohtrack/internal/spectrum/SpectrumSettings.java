package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.internal.whiten.Resolution;
import io.github.cohtrack.signal.Slepian;
import io.github.cohtrack.signal.Whitening;
import java.util.Arrays;
import java.util.Map;

/**
 * A spectral tracker's settings.
 *
 * @param gaussian whether a single taper is a Gaussian rather than Hann's; it does not affect
 *     Slepian tapers
 */
public record SpectrumSettings(
    int segmentLength,
    int tapers,
    boolean gaussian,
    double alpha,
    double startingNoise,
    boolean causal,
    Whitening whitening) {
  public static final double DEFAULT_ALPHA = 0.9;
  public static final int DEFAULT_TAPERS = 1;

  /** The Gaussian taper reaches this many standard deviations on each side. */
  private static final double GAUSSIAN_REACH = 2.5;

  public SpectrumSettings withTapers(int count, boolean useGaussian) {
    return new SpectrumSettings(
        segmentLength, count, useGaussian, alpha, startingNoise, causal, whitening);
  }

  public SpectrumSettings withFilter(double memory, double noise, boolean forwardOnly) {
    return new SpectrumSettings(
        segmentLength, tapers, gaussian, memory, noise, forwardOnly, whitening);
  }

  public SpectrumSettings withWhitening(Whitening mode) {
    return new SpectrumSettings(
        segmentLength, tapers, gaussian, alpha, startingNoise, causal, mode);
  }

  /** Whether the corrections for real signals apply. */
  boolean corrects() {
    return whitening != Whitening.OFF;
  }

  boolean adapts() {
    return alpha < 1;
  }

  /**
   * Says how steep a spectrum may be before these tapers leak. Only Hann's falls to nothing at its
   * ends, and so leaks little.
   */
  Resolution resolution() {
    return Resolution.ofPower(segmentLength, tapers == 1 && !gaussian ? 1e5 : 100);
  }

  /** How many bins to each side the tapers' main lobe reaches. */
  int lobe() {
    return Math.max(2, tapers / 2 + 1);
  }

  /** Returns the number of Fourier frequencies from 0 Hz to Nyquist. */
  public int bins() {
    return segmentLength / 2 + 1;
  }

  /** Returns tapers of unit energy for a segment or trial of this length. */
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

  /** Returns the single taper's height at a position from -1 (its start) to 1 (its end). */
  private double height(double position) {
    return gaussian
        ? Math.exp(-0.5 * Math.pow(GAUSSIAN_REACH * position, 2))
        : 1 + Math.cos(Math.PI * position);
  }

  Map<String, String> describe(double rate) {
    return new Settings()
        .with("rate", rate)
        .with("segment", segmentLength)
        .with("tapers", tapers)
        .with("taper", tapers > 1 ? "slepian" : gaussian ? "gaussian" : "hann")
        .with("alpha", alpha)
        .with("process_noise", startingNoise)
        .with("causal", causal)
        .with("whiten", whitening)
        .toMap();
  }
}
