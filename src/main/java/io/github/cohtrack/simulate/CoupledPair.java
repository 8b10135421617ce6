package io.github.cohtrack.simulate;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;

/**
 * Two simulated signals whose true coherence changes with time, is the same at every frequency of
 * one band, and is 0 outside it. For {@link Scenarios} the band runs from 0 to Nyquist.
 */
public final class CoupledPair extends SignalPair {
  private final double[] truth;
  private final double low;
  private final double high;

  CoupledPair(double[] x, double[] y, double rate, double[] truth, double low, double high) {
    super(x, y, rate);
    this.truth = truth;
    this.low = low;
    this.high = high;
  }

  /** The lower edge of the coupled band, in Hz. */
  public double low() {
    return low;
  }

  /** The upper edge of the coupled band, in Hz. */
  public double high() {
    return high;
  }

  /** The true coherence inside the band at each sample. */
  public double[] truth() {
    return truth.clone();
  }

  /** The mean of {@link #truth()} in each whole segment of this many samples. */
  public double[] truthBySegment(int segmentLength) {
    Checks.between("The segment length", segmentLength, 1, truth.length);
    double[] means = new double[truth.length / segmentLength];
    Arrays.setAll(
        means,
        l ->
            Arrays.stream(truth, l * segmentLength, (l + 1) * segmentLength).sum() / segmentLength);
    return means;
  }

  /**
   * {@link #truthBySegment(int)} at each of these frequencies. It is that of the process, with none
   * of an estimator's leakage across the band's edges.
   *
   * @param frequencies Hz, ascending, such as those of the estimate to compare it with
   */
  public TimeFrequencyMap truthBySegment(int segmentLength, double[] frequencies) {
    double[] levels = truthBySegment(segmentLength);
    double[] times = new double[levels.length];
    Arrays.setAll(times, l -> (l + 0.5) * segmentLength / x().rate());
    int count = frequencies.length;
    int size =
        Checks.allocatable(
            "The map of the truth", (long) levels.length * count, 1, "Use longer segments.");
    double[] cells = new double[size];
    Arrays.setAll(cells, i -> covers(frequencies[i % count]) ? levels[i / count] : 0);
    return TimeFrequencyMap.of(times, frequencies.clone(), cells);
  }

  private boolean covers(double hertz) {
    return hertz >= low && hertz <= high;
  }
}
