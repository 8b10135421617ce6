package io.github.cohtrack.significance;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The result of {@link WaveletCoherence}. Immutable and thread-safe: each call makes a new map or
 * vector, and vectors have one value for each frequency.
 *
 * <p>A cell holds the window centred nearest to its time. It is NaN where no window fits, which is
 * within 2.146 periods and half a window of an end or of a missing sample.
 */
public final class TestedCoherence implements Result {
  private final RowMaps maps;
  private final List<TestedSeries> rows;
  private final Map<String, String> settings;
  private final List<String> gapWarnings;

  TestedCoherence(
      RowMaps maps,
      List<TestedSeries> rows,
      Map<String, String> settings,
      List<String> gapWarnings) {
    this.maps = maps;
    this.rows = rows;
    this.settings = settings;
    this.gapWarnings = gapWarnings;
  }

  /** Hz, ascending. */
  public double[] frequencies() {
    return maps.frequencies();
  }

  /** The statistic, |mean of w1·conj(w2)|: in the signals' units, or in [0,1] for phases alone. */
  public TimeFrequencyMap magnitude() {
    return map(TestedSeries::magnitude);
  }

  /** The squared magnitude over the two mean powers in the window, in [0,1]. It is not tested. */
  public TimeFrequencyMap coherence() {
    return map(TestedSeries::coherence);
  }

  /** The phase difference in radians, positive when the first signal leads. */
  public TimeFrequencyMap phase() {
    return map(TestedSeries::phase);
  }

  /** (magnitude - null mean)/(null sd); NaN in rows that allow no {@link #inference()}. */
  public TimeFrequencyMap score() {
    return map(TestedSeries::score);
  }

  /** Each window's own p-value, not corrected for their number; NaN where the score is. */
  public TimeFrequencyMap pValue() {
    return map(TestedSeries::pValue);
  }

  /** The time average of the magnitude, over all defined windows whatever the step. */
  public double[] mean() {
    return vector(TestedSeries::mean);
  }

  /** The expected magnitude of unrelated signals. */
  public double[] nullMean() {
    return vector(TestedSeries::nullMean);
  }

  /** The standard deviation of one window's magnitude, for unrelated signals. */
  public double[] nullSd() {
    return vector(TestedSeries::nullSd);
  }

  /** The standard deviation of the time average, for unrelated signals. */
  public double[] nullSdOfMean() {
    return vector(TestedSeries::nullSdOfMean);
  }

  /** The time average's p-value; NaN in rows that allow no {@link #inference()}. */
  public double[] meanPValue() {
    return vector(TestedSeries::meanPValue);
  }

  /**
   * {@link #meanPValue()} corrected across the tested rows by the Benjamini-Hochberg rule: the rows
   * with q up to 0.05 are the discoveries at a false discovery rate of 5%.
   */
  public double[] meanQValue() {
    return FalseDiscovery.qValues(meanPValue());
  }

  /** For each row, whether a test was possible, or why not. */
  public List<Inference> inference() {
    return rows.stream().map(TestedSeries::inference).toList();
  }

  @Override
  public String method() {
    return "wavelet";
  }

  @Override
  public Map<String, String> settings() {
    return settings;
  }

  @Override
  public List<NamedArray> arrays() {
    return List.of(
        NamedArray.axis(NamedArray.TIME, maps.times()),
        NamedArray.axis(NamedArray.FREQUENCY, frequencies()),
        NamedArray.map("magnitude", magnitude()),
        NamedArray.map("coherence", coherence()),
        NamedArray.map("phase", phase()),
        NamedArray.map("score", score()),
        NamedArray.map("p_value", pValue()),
        byFrequency("mean", mean()),
        byFrequency("null_mean", nullMean()),
        byFrequency("null_sd", nullSd()),
        byFrequency("null_sd_of_mean", nullSdOfMean()),
        byFrequency("mean_p_value", meanPValue()),
        byFrequency("mean_q_value", meanQValue()),
        byFrequency("flag", vector(row -> row.inference().code())));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(gapWarnings);
    double[] hertz = frequencies();
    for (Inference reason : Inference.values()) {
      int[] flagged =
          IntStream.range(0, rows.size()).filter(r -> rows.get(r).inference() == reason).toArray();
      if (reason != Inference.POSSIBLE && flagged.length > 0) {
        double low = RowPlan.rounded(hertz[flagged[0]], RoundingMode.HALF_EVEN);
        double high = RowPlan.rounded(hertz[flagged[flagged.length - 1]], RoundingMode.HALF_EVEN);
        String where =
            flagged.length == 1
                ? Checks.format("%s Hz", low)
                : Checks.format("%d frequencies from %s to %s Hz", flagged.length, low, high);
        warnings.add("No test at " + where + ": " + reason.reason() + ".");
      }
    }
    return List.copyOf(warnings);
  }

  private TimeFrequencyMap map(Function<TestedSeries, double[]> values) {
    return maps.of(row -> values.apply(rows.get(row)));
  }

  private double[] vector(ToDoubleFunction<TestedSeries> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static NamedArray byFrequency(String name, double[] values) {
    return NamedArray.vector(name, NamedArray.FREQUENCY, values);
  }
}
