package io.github.cohtrack.significance;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.internal.LazyArrays;
import io.github.cohtrack.internal.significance.MagnitudeTest;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The coherence of two complex series in each window, tested against a null. Element t of an array
 * belongs to the window that starts at value t, and is NaN if a value in it is missing. Immutable:
 * each call makes a new array.
 */
public final class TestedSeries implements Result {
  private static final String START = "window_start";

  private final MagnitudeTest test;
  private final Map<String, String> settings;

  TestedSeries(MagnitudeTest test, Map<String, String> settings) {
    this.test = test;
    this.settings = settings;
  }

  /** The statistic, |mean of x·conj(y)|. It is not normalised; for phasors it lies in [0,1]. */
  public double[] magnitude() {
    return test.magnitude();
  }

  /** The squared magnitude over the two series' mean powers in the window, in [0,1]. */
  public double[] coherence() {
    return test.windows().coherence.clone();
  }

  /** The argument of the mean of x·conj(y), in radians: positive when x leads. */
  public double[] phase() {
    return test.windows().phase();
  }

  /**
   * The score, (magnitude - null mean)/(null sd); NaN unless {@link #inference()} allows a test.
   */
  public double[] score() {
    return test.score();
  }

  /**
   * The chance that a window of unrelated series reaches this magnitude. It is not corrected for
   * the number of windows, and is NaN where the score is.
   */
  public double[] pValue() {
    return test.pValue();
  }

  /** The time average of the defined magnitudes. */
  public double mean() {
    return test.mean();
  }

  /** The expected magnitude of unrelated series. */
  public double nullMean() {
    return test.chance().mean();
  }

  /** The standard deviation of one window's magnitude, for unrelated series. */
  public double nullSd() {
    return test.chance().sd();
  }

  /** The standard deviation of the time average, for unrelated series. */
  public double nullSdOfMean() {
    return test.chance().sdOfMean();
  }

  /** The chance that the time average of unrelated series reaches {@link #mean()}. */
  public double meanPValue() {
    return test.meanPValue();
  }

  /** Whether a test was possible. If not, scores and p-values are NaN. */
  public Inference inference() {
    return Inference.of(test.verdict());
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
        byWindow(START, () -> IntStream.range(0, windowCount()).asDoubleStream().toArray()),
        byWindow("magnitude", this::magnitude),
        byWindow("coherence", this::coherence),
        byWindow("phase", this::phase),
        byWindow("score", this::score),
        byWindow("p_value", this::pValue),
        NamedArray.scalar("mean", mean()),
        NamedArray.scalar("null_mean", nullMean()),
        NamedArray.scalar("null_sd", nullSd()),
        NamedArray.scalar("null_sd_of_mean", nullSdOfMean()),
        NamedArray.scalar("mean_p_value", meanPValue()),
        NamedArray.scalar("flag", test.verdict().code()));
  }

  @Override
  public List<String> warnings() {
    return test.tested()
        ? List.of()
        : List.of("No test was possible: " + test.verdict().reason() + ".");
  }

  private NamedArray byWindow(String name, Supplier<double[]> values) {
    return LazyArrays.vector(name, START, windowCount(), values);
  }

  private int windowCount() {
    return test.windows().magnitude.length;
  }
}
