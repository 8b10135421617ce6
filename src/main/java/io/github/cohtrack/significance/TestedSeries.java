package io.github.cohtrack.significance;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The coherence of two complex series in each window, tested against a null. Element t of an array
 * belongs to the window that starts at value t, and is NaN if a value in it is missing. Immutable:
 * each call makes a new array.
 */
public final class TestedSeries implements Result {
  private static final String START = "window_start";

  private final Windows windows;
  private final NullSummary chance;
  private final Inference inference;
  private final Map<String, String> settings;

  TestedSeries(Windows windows, NullSummary chance, boolean regular, Map<String, String> settings) {
    this.windows = windows;
    this.chance = chance;
    this.settings = settings;
    if (!(windows.mean > 0)) {
      inference = Inference.NO_DATA;
    } else {
      inference = regular ? Inference.TOO_REGULAR : chance.inference();
    }
  }

  /** The statistic, |mean of x·conj(y)|. It is not normalised; for phasors it lies in [0,1]. */
  public double[] magnitude() {
    return Arrays.stream(windows.magnitude).map(value -> value * windows.unit).toArray();
  }

  /** The squared magnitude over the two series' mean powers in the window, in [0,1]. */
  public double[] coherence() {
    return windows.coherence();
  }

  /** The argument of the mean of x·conj(y), in radians: positive when x leads. */
  public double[] phase() {
    return windows.phase();
  }

  /** (magnitude - null mean)/(null sd). */
  public double[] score() {
    double mean = tested() ? chance.mean() : Double.NaN;
    return Arrays.stream(windows.magnitude)
        .map(value -> (value * windows.unit - mean) / chance.sd())
        .toArray();
  }

  /** The chance that a window of unrelated series reaches this magnitude; not corrected. */
  public double[] pValue() {
    return tested() ? chance.pValues().clone() : score();
  }

  /** The time average of the defined magnitudes. */
  public double mean() {
    return windows.mean * windows.unit;
  }

  /** The expected magnitude of unrelated series. */
  public double nullMean() {
    return chance.mean();
  }

  /** The standard deviation of one window's magnitude, for unrelated series. */
  public double nullSd() {
    return chance.sd();
  }

  /** The standard deviation of the time average, for unrelated series. */
  public double nullSdOfMean() {
    return chance.sdOfMean();
  }

  /** The chance that the time average of unrelated series reaches {@link #mean()}. */
  public double meanPValue() {
    return tested() ? chance.meanPValue() : Double.NaN;
  }

  /** Whether a test was possible. If not, scores and p-values are NaN. */
  public Inference inference() {
    return inference;
  }

  @Override
  public String method() {
    return "series";
  }

  @Override
  public Map<String, String> settings() {
    return settings;
  }

  @Override
  public List<NamedArray> arrays() {
    return List.of(
        NamedArray.axis(
            START, IntStream.range(0, windows.magnitude.length).asDoubleStream().toArray()),
        NamedArray.vector("magnitude", START, magnitude()),
        NamedArray.vector("coherence", START, coherence()),
        NamedArray.vector("phase", START, phase()),
        NamedArray.vector("score", START, score()),
        NamedArray.vector("p_value", START, pValue()),
        NamedArray.scalar("mean", mean()),
        NamedArray.scalar("null_mean", nullMean()),
        NamedArray.scalar("null_sd", nullSd()),
        NamedArray.scalar("null_sd_of_mean", nullSdOfMean()),
        NamedArray.scalar("mean_p_value", meanPValue()),
        NamedArray.scalar("flag", inference.code()));
  }

  @Override
  public List<String> warnings() {
    return tested() ? List.of() : List.of("No test was possible: " + inference.reason() + ".");
  }

  private boolean tested() {
    return inference == Inference.POSSIBLE;
  }
}
