package io.github.cohtrack.significance;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.internal.significance.FourthOrder;
import java.util.Map;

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

  private static final int LAG_IN_WINDOWS = 6;
  private static final double MOST_PHASE_RES = 0.95;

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

  /** Sliding windows of N values, from 2 up, against the shift null. */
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

  /** One window as long as the series, which skips missing values, against the shift null. */
  public static SeriesCoherence wholeRecord() {
    return new SeriesCoherence(DERIVED, DERIVED, DERIVED, NullModel.shifts());
  }

  /** A copy with this null: shifts or moments. Surrogates need real signals. */
  public SeriesCoherence withNull(NullModel model) {
    Checks.require(
        !model.usesSurrogates(),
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
    return test(x, y, new Scratch(), engine);
  }

  /** {@link #test(SeriesStatistics, SeriesStatistics, Engine)} on the standard engine. */
  public TestedSeries test(SeriesStatistics x, SeriesStatistics y) {
    return test(x, y, Engine.standard());
  }

  /** Tests two series against the moments null, from their {@link #statistics} for this window. */
  public TestedSeries test(SeriesStatistics x, SeriesStatistics y, Engine engine) {
    x.requireMatch(y);
    Checks.require(
        x.layout.window() == windowFor(x.series),
        "The statistics are for a window of %d values, and the test for one of %d. Compute them"
            + " with the same settings.",
        x.layout.window(),
        windowFor(x.series));
    Windows windows = new Windows(x.series, y.series, x.layout.window());
    boolean phaseOnly = x.series.phaseOnly && y.series.phaseOnly;
    NullSummary chance = MomentsNull.of(x.against(y, windows, engine), windows, phaseOnly);
    boolean regular = tooRegular(x.series, y.series, windows.window, engine);
    Settings settings = NullModel.moments().addTo(new Settings().with("window", windows.window));
    return new TestedSeries(
        windows, chance, regular, settings.with("max_lag", x.layout.reach()).toMap());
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
    return statistics(series, new SeriesStatistics.Maker(new FourthOrder()), engine);
  }

  /** Memory that one thread reuses from one pair to the next. */
  static final class Scratch {
    private final FourthOrder fourthOrder = new FourthOrder();
    private final SeriesStatistics.Maker first = new SeriesStatistics.Maker(fourthOrder);
    private final SeriesStatistics.Maker second = new SeriesStatistics.Maker(fourthOrder);
  }

  TestedSeries test(ComplexSeries x, ComplexSeries y, Scratch scratch, Engine engine) {
    x.requireSameLength(y);
    int values = windowFor(x);
    if (model.kind == NullModel.Kind.MOMENTS) {
      double share = values == x.length() ? 0 : 0.48;
      return test(
          statistics(x, scratch.first, Parallel.stage(engine, 0, share)),
          statistics(y, scratch.second, Parallel.stage(engine, share, 2 * share)),
          Parallel.stage(engine, 2 * share, 1));
    }
    Windows windows = new Windows(x, y, values);
    int near = guard == DERIVED ? values / 4 : guard;
    NullSummary chance = ShiftNull.of(x, y, windows, model.draws, near, engine).summary();
    Map<String, String> settings =
        model.addTo(new Settings().with("window", values)).with("guard", near).toMap();
    TestedSeries result =
        new TestedSeries(windows, chance, tooRegular(x, y, values, engine), settings);
    engine.progress().accept(1);
    return result;
  }

  /**
   * Whether chance alone would hold the two phases together for a whole window, or both turn at
   * rates so exact that a test would rank nothing but rounding errors.
   */
  static boolean tooRegular(ComplexSeries x, ComplexSeries y, int window, Engine engine) {
    Autocorrelation u =
        Autocorrelation.of(x.phasors(), window, engine)
            .timesConjugate(Autocorrelation.of(y.phasors(), window, engine));
    return Math.sqrt(u.expectedSquare()) / window > MOST_PHASE_RES
        || Math.min(u.magnitude(1), u.magnitude(window / 2)) > 1 - Draws.TIE;
  }

  /** The largest lag for windows of so many values. */
  int maxLagFor(int values) {
    return maxLag == DERIVED || window == DERIVED
        ? (int) Math.min(Integer.MAX_VALUE, (long) LAG_IN_WINDOWS * values)
        : maxLag;
  }

  private SeriesStatistics statistics(
      ComplexSeries series, SeriesStatistics.Maker maker, Engine engine) {
    int values = windowFor(series);
    return maker.make(series, values, maxLagFor(values), engine);
  }

  private int windowFor(ComplexSeries series) {
    Checks.require(
        series.length() >= Math.max(2, window),
        "The series has %d values, and a window needs %d. Use a longer series or a shorter window.",
        series.length(),
        Math.max(2, window));
    return window == DERIVED ? series.length() : window;
  }
}
