package io.github.cohtrack.significance;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.significance.draws.SurrogateSource;

/**
 * Random signals that keep one signal's spectrum and lose its timing. Missing samples stay missing:
 * the others are closed up, treated as one signal, and put back. Immutable and thread-safe.
 */
public final class Surrogates {
  private final SurrogateSource source;

  private Surrogates(Signal signal, boolean adjusted) {
    source = new SurrogateSource(signal, adjusted, Engine.standard());
  }

  /** Surrogates with the signal's mean and Fourier amplitudes, and uniformly random phases. */
  public static Surrogates fourier(Signal signal) {
    return new Surrogates(signal, false);
  }

  /**
   * Amplitude-adjusted surrogates: the signal's own values, put in the rank order of a Fourier
   * surrogate of their normal scores. The spectrum is kept only roughly.
   */
  public static Surrogates aaft(Signal signal) {
    return new Surrogates(signal, true);
  }

  /** The surrogate that belongs to this seed, with the signal's rate, start and name. */
  public Signal draw(long seed) {
    return source.draw(seed);
  }
}
