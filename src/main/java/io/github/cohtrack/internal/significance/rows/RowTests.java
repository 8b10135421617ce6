package io.github.cohtrack.internal.significance.rows;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.filter.FlatRuns;
import io.github.cohtrack.internal.significance.MagnitudeTest;
import io.github.cohtrack.internal.significance.MomentsNull;
import io.github.cohtrack.internal.significance.ScaledSeries;
import io.github.cohtrack.internal.significance.SelfCorrelations;
import io.github.cohtrack.internal.significance.Verdict;
import io.github.cohtrack.internal.significance.Windows;
import io.github.cohtrack.internal.significance.draws.CoherenceTest;
import io.github.cohtrack.internal.significance.draws.Draws;
import io.github.cohtrack.internal.significance.draws.NullChoice;
import io.github.cohtrack.internal.significance.draws.ShiftNull;
import io.github.cohtrack.internal.significance.draws.SurrogateNull;
import io.github.cohtrack.internal.significance.draws.SurrogateSource;
import io.github.cohtrack.internal.significance.draws.WindowScales;
import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import io.github.cohtrack.internal.wavelet.RowSource;
import io.github.cohtrack.internal.wavelet.ThinnedRow;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Transforms a pair of signals and tests each row, sharing the work between threads. */
public final class RowTests {
  /** A thread needs this many times the size of G: two G, the counts for gaps, and the spectra. */
  private static final int G_SIZES_OF_A_THREAD = 5;

  /** A thread that draws surrogates needs about this many doubles for each sample. */
  private static final int SIGNAL_SIZES_OF_A_SURROGATE_THREAD = 25;

  /** The share of the progress that the observed rows take, before any surrogate is drawn. */
  private static final double SHARE_BEFORE_SURROGATES = 0.01;

  /** Power is compared between blocks of this many guards, which makes 12 periods. */
  private static final int GUARDS_IN_BLOCK = 4;

  private final Signal signal;
  private final RowSource x;
  private final RowSource y;
  private final List<RowPlan> rows;
  private final boolean phaseOnly;
  private final NullChoice model;
  private final SharedBursts bursts;

  public RowTests(Signal x, Signal y, List<RowPlan> rows, boolean phaseOnly, NullChoice model) {
    double highest = rows.get(rows.size() - 1).hertz();
    signal = x;
    Signal first = FlatRuns.blankedAtJumps(x);
    Signal second = FlatRuns.blankedAtJumps(y);
    this.x = new RowSource(first, highest);
    this.y = new RowSource(second, highest);
    bursts = new SharedBursts(first, second, highest);
    this.rows = rows;
    this.phaseOnly = phaseOnly;
    this.model = model;
  }

  public List<String> warnings() {
    return Stream.concat(RowSource.warnings(x, y).stream(), bursts.warnings().stream()).toList();
  }

  public List<TestedRow> run(Engine engine) {
    return model.usesSurrogates() ? againstSurrogates(engine) : rowByRow(engine);
  }

  private List<TestedRow> rowByRow(Engine engine) {
    TestedRow[] results = new TestedRow[rows.size()];
    if (rows.size() < engine.threads()) {
      MomentsNull momentsNull = new MomentsNull();
      for (int done = 0; done < results.length; done++) {
        double count = results.length;
        results[done] =
            test(done, momentsNull, Parallel.stage(engine, done / count, (done + 1) / count));
      }
    } else {
      Engine inner = insideTasks(engine);
      Parallel.run(
          withThreadsThatFit(engine, model.usesMoments() ? doublesForLargestG() : 0),
          results.length,
          () -> {
            MomentsNull momentsNull = new MomentsNull();
            return task -> {
              // The highest rows are the longest: start with them, so that threads finish together.
              int row = results.length - 1 - task;
              results[row] = test(row, momentsNull, inner);
            };
          });
    }
    return List.of(results);
  }

  private TestedRow test(int row, MomentsNull momentsNull, Engine engine) {
    RowPlan plan = rows.get(row);
    ThinnedRow transform = new ThinnedRow(signal, plan.hertz());
    ScaledSeries first = phasorsIfAsked(series(x, plan, transform));
    ScaledSeries second = phasorsIfAsked(series(y, plan, transform));
    // The moments say nothing of a ratio, so with them the coherence is tested by shifts.
    boolean moments = model.usesMoments();
    Draws draws = shifts(first, second, plan, Parallel.stage(engine, 0, moments ? 0.1 : 0.9));
    Engine rest = Parallel.stage(engine, moments ? 0.1 : 0.9, 0.95);
    boolean regular = MagnitudeTest.tooRegular(first, second, plan.window(), rest);
    MagnitudeTest magnitude =
        moments
            ? momentsNull.test(
                first, second, plan.window(), MomentsNull.defaultMaxLag(plan.window()), rest)
            : new MagnitudeTest(draws.observed, draws.summary(), regular);
    Engine last = Parallel.stage(engine, 0.95, 1);
    TestedRow tested = finish(magnitude, draws, regular, observe(first, second, plan, last));
    engine.progress().accept(1);
    return tested;
  }

  private Draws shifts(ScaledSeries first, ScaledSeries second, RowPlan plan, Engine engine) {
    int count = model.kind() == NullChoice.Kind.SHIFT ? model.draws() : NullChoice.DEFAULT_SHIFTS;
    Windows windows = new Windows(first, second, plan.window());
    return ShiftNull.of(first, second, windows, count, plan.guard(), engine);
  }

  /**
   * What a row's two series show whatever the null.
   *
   * @param betweenBursts the test without the shared bursts, if there are any
   */
  private record Observations(boolean unsteady, Optional<CoherenceTest> betweenBursts) {}

  private Observations observe(
      ScaledSeries first, ScaledSeries second, RowPlan plan, Engine engine) {
    int block = GUARDS_IN_BLOCK * plan.guard();
    boolean unsteady =
        !phaseOnly
            && (Loudness.changes(first, block, engine) || Loudness.changes(second, block, engine));
    BitSet reached = bursts.valuesIn(plan);
    Optional<CoherenceTest> between =
        reached.isEmpty()
            ? Optional.empty()
            : Optional.of(
                shifts(first.without(reached), second.without(reached), plan, engine)
                    .coherenceTest());
    return new Observations(unsteady, between);
  }

  private static TestedRow finish(
      MagnitudeTest magnitude, Draws draws, boolean regular, Observations seen) {
    CoherenceTest whole = draws.coherenceTest();
    CoherenceTest test = seen.betweenBursts.map(whole::withMeanOf).orElse(whole);
    boolean untestable = regular || draws.summary().verdict() != Verdict.POSSIBLE;
    return new TestedRow(
        magnitude,
        untestable ? CoherenceTest.none(test.pValues().length, test.mean()) : test,
        seen.unsteady);
  }

  private List<TestedRow> againstSurrogates(Engine engine) {
    Engine inner = insideTasks(engine);
    SurrogateNull.Row[] observed = new SurrogateNull.Row[rows.size()];
    boolean[] regular = new boolean[rows.size()];
    Observations[] seen = new Observations[rows.size()];
    SurrogateNull.checkSize(model, rows.size());
    IntConsumer observe =
        row -> {
          RowPlan plan = rows.get(row);
          ThinnedRow transform = new ThinnedRow(signal, plan.hertz());
          ScaledSeries first = phasorsIfAsked(series(x, plan, transform));
          ScaledSeries coefficients = series(y, plan, transform);
          ScaledSeries second = phasorsIfAsked(coefficients);
          Draws draws = new Draws(new Windows(first, second, plan.window()), model.draws());
          Series scaled = new WindowScales().of(first, plan.window());
          observed[row] = new SurrogateNull.Row(transform, first, scaled, coefficients.unit, draws);
          seen[row] = observe(first, second, plan, inner);
          regular[row] = MagnitudeTest.tooRegular(first, second, plan.window(), inner);
        };
    Parallel.run(Parallel.stage(engine, 0, SHARE_BEFORE_SURROGATES), rows.size(), () -> observe);
    SurrogateSource surrogates =
        new SurrogateSource(
            y.withoutDropouts(rows.get(0).hertz()), model.kind() == NullChoice.Kind.AAFT, engine);
    Engine rest =
        withThreadsThatFit(engine, (long) SIGNAL_SIZES_OF_A_SURROGATE_THREAD * signal.length());
    new SurrogateNull(surrogates, y, List.of(observed), model, inner)
        .draw(Parallel.stage(rest, SHARE_BEFORE_SURROGATES, 1));
    return IntStream.range(0, rows.size())
        .mapToObj(
            row -> {
              Draws draws = observed[row].draws();
              MagnitudeTest magnitude =
                  new MagnitudeTest(draws.observed, draws.summary(), regular[row]);
              return finish(magnitude, draws, regular[row], seen[row]);
            })
        .toList();
  }

  private static ScaledSeries series(RowSource source, RowPlan plan, ThinnedRow transform) {
    double[] re = new double[plan.samples().count()];
    double[] im = new double[re.length];
    transform.fill(source.record(), source, re, im, new double[transform.scratchLength()]);
    return ScaledSeries.takingOver(re, im);
  }

  private ScaledSeries phasorsIfAsked(ScaledSeries series) {
    return phaseOnly ? series.phasors() : series;
  }

  /** The doubles that a thread needs for the largest row's G. Refuses a G that cannot fit. */
  private long doublesForLargestG() {
    long largest = 0;
    for (RowPlan row : rows) {
      int length = row.samples().count();
      if (row.window() < length) {
        int maxLag = MomentsNull.defaultMaxLag(row.window());
        int size = SelfCorrelations.layout(length, row.window(), maxLag).checkedLength(2);
        largest = Math.max(largest, (long) G_SIZES_OF_A_THREAD * size);
      }
    }
    return largest;
  }

  /** The engine with no more threads than can each have this many doubles in half of the heap. */
  private static Engine withThreadsThatFit(Engine engine, long doubles) {
    long fitting = Runtime.getRuntime().maxMemory() / 2 / Double.BYTES / Math.max(1, doubles);
    return engine.withThreads((int) Math.max(1, Math.min(engine.threads(), fitting)));
  }

  /**
   * A serial engine whose reports of progress let a long task notice that the caller has given up.
   */
  private static Engine insideTasks(Engine engine) {
    Thread caller = Thread.currentThread();
    return Parallel.serial(engine)
        .withProgress(
            done -> {
              if (caller.isInterrupted()) {
                throw new CancellationException("The analysis was interrupted.");
              }
            });
  }
}
