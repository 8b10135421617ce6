package io.github.cohtrack.spectrum;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import java.util.List;
import java.util.Map;

/**
 * What a {@link SpectralTracker} found, from 0 Hz to Nyquist. Times are the centres of segments or
 * trials. Everything is NaN at one that is flat or has a missing sample. Thread-safe.
 */
public final class TrackedSpectrum implements Result {
  private final double[] times;
  private final double[] frequencies;
  private final SpectrumFilter.Maps maps;
  private final Map<String, String> settings;
  private final List<String> warnings;
  private final List<String> notes;

  TrackedSpectrum(
      double[] times,
      double[] frequencies,
      SpectrumFilter.Maps maps,
      Map<String, String> settings,
      List<String> warnings,
      List<String> notes) {
    this.notes = notes;
    this.times = times;
    this.frequencies = frequencies;
    this.maps = maps;
    this.settings = settings;
    this.warnings = warnings;
  }

  /** One-sided density, in the signal's unit squared per Hz: unit white noise gives 2/rate. */
  public TimeFrequencyMap power() {
    return TimeFrequencyMap.of(times, frequencies, maps.level);
  }

  /** The lower 95% limit of each cell, computed by this call. */
  public TimeFrequencyMap lower() {
    return limit(-SpectrumFilter.LIMIT);
  }

  /** The upper 95% limit of each cell, computed by this call. */
  public TimeFrequencyMap upper() {
    return limit(SpectrumFilter.LIMIT);
  }

  /** Q: the variance of the step in ln(power) that the filter allowed. It measures instability. */
  public TimeFrequencyMap processNoise() {
    return TimeFrequencyMap.of(times, frequencies, maps.noise);
  }

  @Override
  public String method() {
    return "spectrum";
  }

  @Override
  public Map<String, String> settings() {
    return settings;
  }

  @Override
  public List<NamedArray> arrays() {
    return List.of(
        NamedArray.axis(NamedArray.TIME, times.clone()),
        NamedArray.axis(NamedArray.FREQUENCY, frequencies.clone()),
        NamedArray.map("power", power()),
        NamedArray.map("lower", lower()),
        NamedArray.map("upper", upper()),
        NamedArray.map("process_noise", processNoise()));
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  private TimeFrequencyMap limit(double deviations) {
    double[] limit = new double[maps.level.length];
    SpectrumFilter.limit(maps.level, maps.variance, deviations, limit);
    return TimeFrequencyMap.of(times, frequencies, limit);
  }
}
