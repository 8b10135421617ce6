package io.github.cohtrack.internal.kernel;

/** Filters with a finite impulse response, applied directly. */
public interface FirKernels {
  /** The sum over k of {@code taps[k] * (samples[from + k] - level)}. */
  double dot(double[] taps, double[] samples, int from, double level);
}
