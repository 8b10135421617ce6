package io.github.cohtrack.significance;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.internal.significance.FourthOrder;
import io.github.cohtrack.internal.significance.LagLayout;
import io.github.cohtrack.internal.significance.MagnitudeTest;
import io.github.cohtrack.internal.significance.MomentsNull;
import io.github.cohtrack.internal.significance.NullSummary;
import io.github.cohtrack.internal.significance.ScaledSeries;
import io.github.cohtrack.internal.significance.SelfCorrelations;
import io.github.cohtrack.internal.significance.Windows;
import io.github.cohtrack.internal.significance.draws.ShiftNull;
import io.github.cohtrack.internal.significance.draws.ShiftPlan;

/**
 * Tests |mean over a window of x·conj(y)| for any two complex series, such as Hilbert phases, after
 * Sheppard, Stefanovska and McClintock (2012), Phys. Rev. E 85, 046205. For phase coherence, pass
 * {@linkplain ComplexSeries#phasors() phasors}. Immutable and thread-safe.
 *
 * <p>The moments cost about N²·M for M values and windows of N, and M³ for the whole record, so
 * thin the series to a few values for each turn of the phase difference first.
 */
public final class SeriesCoherence {
  /** Stands for a setting that follows from the series or from the window. */
  private static final int DERIVED = -1;

  private final int window;
  private final int maxLag;
  private final int guard;
  private final NullModel model;

  private SeriesCoherence(int window, int maxLag, int guard, NullModel model) {
    this.window = window;
    this.maxLag = maxLag;
    this.guard = guard;
    this.model = model;
  }

  /** A test of sliding windows of N values against the shift null. N is 2 or more. */
  public static SeriesCoherence ofWindow(int values) {
    return new SeriesCoherence(
        Checks.atLeast("The window length", values, 2), DERIVED, DERIVED, NullModel.shifts());
  }

  /**
   * The same as {@link #ofWindow}.
   *
   * @deprecated It looks like a copy, but it is static and keeps no setting. Use {@link #ofWindow}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static SeriesCoherence withWindow(int values) {
    return ofWindow(values);
  }

  /** A test of one window as long as the series against the shift null. It skips missing values. */
  public static SeriesCoherence wholeRecord() {
    return new SeriesCoherence(DERIVED, DERIVED, DERIVED, NullModel.shifts());
  }

  /** A copy with this null: shifts or moments. Surrogates need real signals. */
  public SeriesCoherence withNull(NullModel model) {
    Checks.require(
        !model.choice.usesSurrogates(),
        "The %s null needs the real signals, and a complex series has lost them. Use shifts or"
            + " moments, or WaveletCoherence.",
        model.name());
    return new SeriesCoherence(window, maxLag, guard, model);
  }

  /**
   * A copy whose xi sums over lags p up to this many values: at least N, and by default 6N. The
   * record caps it. The whole record always takes every lag.
   */
  public SeriesCoherence withMaxLag(int values) {
    return new SeriesCoherence(
        window, Checks.atLeast("The largest lag", values, Math.max(2, window)), guard, model);
  }

  /**
   * A copy that keeps shifts of up to this many values out of the null's mean, sd and windows,
   * because they still carry the coupling. The default is a quarter of the window.
   */
  public SeriesCoherence withGuard(int values) {
    return new SeriesCoherence(window, maxLag, Checks.atLeast("The guard", values, 0), model);
  }

  /** {@link #test(ComplexSeries, ComplexSeries, Engine)} on the standard engine. */
  public TestedSeries test(ComplexSeries x, ComplexSeries y) {
    return test(x, y, Engine.standard());
  }

  /**
   * Tests two series against the chosen null.
   *
   * @throws io.github.cohtrack.InvalidInputException if they differ in length or are shorter than
   *     the window, or if G would not fit in memory
   */
  public TestedSeries test(ComplexSeries x, ComplexSeries y, Engine engine) {
    x.values.requireSameLength(y.values);
    int values = windowFor(x.values);
    Windows windows = new Windows(x.values, y.values, values);
    boolean regular = MagnitudeTest.tooRegular(x.values, y.values, values, engine);
    if (model.choice.usesMoments()) {
      int lag = maxLagFor(values);
      NullSummary chance = new MomentsNull().of(x.values, y.values, windows, lag, engine);
      return byMoments(
          new MagnitudeTest(windows, chance, regular),
          SelfCorrelations.layout(x.length(), values, lag));
    }
    int near = guard == DERIVED ? values / 4 : guard;
    NullSummary chance =
        ShiftNull.of(
                x.values,
                y.values,
                windows,
                new ShiftPlan(model.choice.draws(), near, x.length()),
                engine)
            .summary();
    Settings settings =
        model.choice.addTo(new Settings().with("window", values)).with("guard", near);
    engine.progress().accept(1);
    return new TestedSeries(new MagnitudeTest(windows, chance, regular), settings.toMap());
  }

  /** {@link #test(SeriesStatistics, SeriesStatistics, Engine)} on the standard engine. */
  public TestedSeries test(SeriesStatistics x, SeriesStatistics y) {
    return test(x, y, Engine.standard());
  }

  /** Tests two series against the moments null, from their {@link #statistics} for this window. */
  public TestedSeries test(SeriesStatistics x, SeriesStatistics y, Engine engine) {
    SelfCorrelations first = x.correlations;
    first.requireMatch(y.correlations);
    Checks.require(
        first.layout.window() == windowFor(first.series),
        "The statistics are for a window of %d values, and the test for one of %d. Compute them"
            + " with the same settings.",
        first.layout.window(),
        windowFor(first.series));
    Windows windows = first.windowsWith(y.correlations);
    NullSummary chance = MomentsNull.of(first, y.correlations, windows, engine);
    boolean regular =
        MagnitudeTest.tooRegular(first.series, y.correlations.series, windows.window, engine);
    return byMoments(new MagnitudeTest(windows, chance, regular), first.layout);
  }

  /** {@link #statistics(ComplexSeries, Engine)} on the standard engine. */
  public SeriesStatistics statistics(ComplexSeries series) {
    return statistics(series, Engine.standard());
  }

  /**
   * One series' part of the moments null, to reuse against many partners. It takes about 100·N³
   * bytes at the default lag.
   *
   * @throws io.github.cohtrack.InvalidInputException if that would not fit in memory
   */
  public SeriesStatistics statistics(ComplexSeries series, Engine engine) {
    int values = windowFor(series.values);
    SelfCorrelations.Maker maker = new SelfCorrelations.Maker(new FourthOrder());
    return new SeriesStatistics(maker.make(series.values, values, maxLagFor(values), engine));
  }

  private static TestedSeries byMoments(MagnitudeTest test, LagLayout layout) {
    Settings settings =
        NullModel.moments().choice.addTo(new Settings().with("window", layout.window()));
    return new TestedSeries(test, settings.with("max_lag", layout.reach()).toMap());
  }

  private int maxLagFor(int values) {
    return maxLag == DERIVED || window == DERIVED ? MomentsNull.defaultMaxLag(values) : maxLag;
  }

  private int windowFor(ScaledSeries series) {
    Checks.require(
        series.length() >= Math.max(2, window),
        "The series has %d values, and a window needs %d. Use a longer series or a shorter window.",
        series.length(),
        Math.max(2, window));
    return window == DERIVED ? series.length() : window;
  }
}
