package io.github.cohtrack.oscillation;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Lazy;
import io.github.cohtrack.internal.oscillation.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Phase synchronisation in two conditions, A and B, compared window by window as in Van Zaen et al.
 * (2010), section 3.1. Each comparison is computed when asked for. Immutable and thread-safe.
 */
public final class SynchronyComparison implements Result {
  private static final String TRIAL = "trial";

  private final List<SynchronyIndex> trials;
  private final int countA;

  private SynchronyComparison(List<SynchronyIndex> trials, int countA) {
    this.trials = trials;
    this.countA = countA;
  }

  /** Compares two sets of at least two trials, all with the same settings and time axis. */
  public static SynchronyComparison of(List<SynchronyIndex> a, List<SynchronyIndex> b) {
    TrialComparison.checkCounts(a.size(), b.size());
    List<SynchronyIndex> trials = Stream.concat(a.stream(), b.stream()).toList();
    for (int t = 1; t < trials.size(); t++) {
      Checks.require(
          trials.get(t).isComparableWith(trials.get(0)),
          "Trial %d differs from the first in its settings, rate, length or start. Cut all trials"
              + " alike, with time 0 at the event, and measure them alike.",
          t + 1);
    }
    return new SynchronyComparison(trials, a.size());
  }

  /** The centre of each window, in seconds. */
  public double[] times() {
    return trials.get(0).times();
  }

  /** The mean index in condition A. */
  public double[] meanA() {
    return compare(SynchronyIndex::index).meanA();
  }

  /** The mean index in condition B. */
  public double[] meanB() {
    return compare(SynchronyIndex::index).meanB();
  }

  /** The test of the index, after the {@link TrialComparison#arcsine arcsine transform}. */
  public TrialComparison indexTest() {
    return compare(trial -> TrialComparison.arcsine(trial.index()));
  }

  /** The test of the slow rhythm's mean frequency. */
  public TrialComparison slowFrequencyTest() {
    return compare(SynchronyIndex::slowFrequency);
  }

  /** The test of the fast rhythm's mean frequency. */
  public TrialComparison fastFrequencyTest() {
    return compare(SynchronyIndex::fastFrequency);
  }

  private TrialComparison compare(Function<SynchronyIndex, double[]> statistic) {
    List<double[]> series = trials.stream().map(statistic).toList();
    return TrialComparison.of(series.subList(0, countA), series.subList(countA, series.size()));
  }

  @Override
  public String method() {
    return "sync";
  }

  @Override
  public Map<String, String> settings() {
    return trials.get(0).settings();
  }

  @Override
  public List<NamedArray> arrays() {

    int count = trials.size();
    List<NamedArray> arrays = new ArrayList<>();
    arrays.add(trials.get(0).overTime(NamedArray.TIME, this::times));
    arrays.add(NamedArray.axis(TRIAL, IntStream.rangeClosed(1, count).asDoubleStream().toArray()));
    int windows = trials.get(0).index().length;
    arrays.add(Columns.overTime("index", TRIAL, count, windows, t -> trials.get(t).index()));
    double[] conditions = IntStream.range(0, count).mapToDouble(t -> t < countA ? 1 : 2).toArray();
    arrays.add(NamedArray.vector("condition", TRIAL, conditions));
    add(arrays, "", new Lazy<>(() -> compare(SynchronyIndex::index)), new Lazy<>(this::indexTest));
    Lazy<TrialComparison> slow = new Lazy<>(this::slowFrequencyTest);
    add(arrays, "slow_frequency_", slow, slow);
    Lazy<TrialComparison> fast = new Lazy<>(this::fastFrequencyTest);
    add(arrays, "fast_frequency_", fast, fast);
    return List.copyOf(arrays);
  }

  private void add(
      List<NamedArray> arrays,
      String prefix,
      Lazy<TrialComparison> means,
      Lazy<TrialComparison> test) {
    SynchronyIndex first = trials.get(0);
    arrays.add(first.overTime(prefix + "mean_a", () -> means.get().meanA()));
    arrays.add(first.overTime(prefix + "mean_b", () -> means.get().meanB()));
    arrays.add(first.overTime(prefix + "t", () -> test.get().t()));
    arrays.add(first.overTime(prefix + "p_value", () -> test.get().pValue()));
    arrays.add(first.overTime(prefix + "normality_a", () -> test.get().normalityA()));
    arrays.add(first.overTime(prefix + "normality_b", () -> test.get().normalityB()));
  }

  @Override
  public List<String> warnings() {
    return SynchronyIndex.warningsOf(trials);
  }
}
