package io.github.cohtrack.spectrum;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.LazyArrays;
import io.github.cohtrack.internal.spectrum.SpectrumRun;
import java.util.List;
import java.util.Map;

/**
 * What a {@link SpectralTracker} found, from 0 Hz to Nyquist. Times are the centres of segments or
 * trials. Everything is NaN at one that is flat or has a missing sample. Thread-safe.
 */
public final class TrackedSpectrum implements Result {
  private final SpectrumRun.Outcome outcome;

  TrackedSpectrum(SpectrumRun.Outcome outcome) {
    this.outcome = outcome;
  }

  /** One-sided density, in the signal's unit squared per Hz: unit white noise gives 2/rate. */
  public TimeFrequencyMap power() {
    return map(outcome.power());
  }

  /**
   * The lower 95% limit of each cell, power·exp(-1.96·√P), where P is the variance of ln(power).
   * Each call computes it anew.
   */
  public TimeFrequencyMap lower() {
    return map(outcome.lower());
  }

  /** The upper 95% limit of each cell, power·exp(1.96·√P). Each call computes it anew. */
  public TimeFrequencyMap upper() {
    return map(outcome.upper());
  }

  /**
   * The process noise Q: the variance of the step in ln(power) that the filter allowed. It is 0 or
   * more, and high where the spectrum is unstable. Each call returns a new map.
   */
  public TimeFrequencyMap processNoise() {
    return map(outcome.processNoise());
  }

  @Override
  public String method() {
    return "spectrum";
  }

  @Override
  public Map<String, String> settings() {
    return outcome.settings();
  }

  @Override
  public List<NamedArray> arrays() {
    int times = outcome.times().length;
    int bins = outcome.frequencies().length;
    return List.of(
        LazyArrays.vector(NamedArray.TIME, NamedArray.TIME, times, outcome.times()::clone),
        LazyArrays.vector(
            NamedArray.FREQUENCY, NamedArray.FREQUENCY, bins, outcome.frequencies()::clone),
        LazyArrays.map("power", times, bins, this::power),
        LazyArrays.map("lower", times, bins, this::lower),
        LazyArrays.map("upper", times, bins, this::upper),
        LazyArrays.map("process_noise", times, bins, this::processNoise));
  }

  @Override
  public List<String> warnings() {
    return outcome.warnings();
  }

  @Override
  public List<String> notes() {
    return outcome.notes();
  }

  private TimeFrequencyMap map(double[] values) {
    return TimeFrequencyMap.of(outcome.times(), outcome.frequencies(), values);
  }
}
