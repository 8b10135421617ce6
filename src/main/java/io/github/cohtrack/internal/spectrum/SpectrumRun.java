package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.spectrum.SpectrumFilter.Maps;
import io.github.cohtrack.internal.whiten.EventTrain;
import io.github.cohtrack.internal.whiten.Remarks;
import io.github.cohtrack.internal.whiten.Survey;
import io.github.cohtrack.internal.whiten.Treatment;
import io.github.cohtrack.signal.Whitening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The spectral tracker over a whole record or list of trials. */
public final class SpectrumRun {
  /** The transforms take this share of the reported progress. */
  private static final double TRANSFORM_SHARE = 0.6;

  /**
   * Each frequency has its own filter, so a thread takes a stripe of this many bins, which is wide
   * enough to prefetch well.
   */
  private static final int STRIPE = 256;

  private final SpectrumModel model;
  private final SpectrumSettings settings;
  private final Engine engine;
  private final int bins;
  private final int rows;
  private final Maps maps;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** The rows that have no estimate. */
  private final BitSet gaps = new BitSet();

  /** The rows in which a spike train has no event. */
  private final BitSet pauses = new BitSet();

  /** What a run found. The maps have a row for each time, and the variance is that of ln(power). */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Outcome(
      double[] times,
      double[] frequencies,
      double[] power,
      double[] variance,
      double[] processNoise,
      Map<String, String> settings,
      List<String> warnings,
      List<String> notes) {
    public double[] lower() {
      return limit(-SpectrumFilter.LIMIT);
    }

    public double[] upper() {
      return limit(SpectrumFilter.LIMIT);
    }

    private double[] limit(double deviations) {
      double[] limit = new double[power.length];
      SpectrumFilter.limit(power, variance, deviations, limit);
      return limit;
    }
  }

  private SpectrumRun(SpectrumModel model, int rows, Engine engine) {
    this.model = model;
    settings = model.settings;
    this.engine = engine;
    this.rows = rows;
    bins = settings.bins();
    maps =
        new Maps(
            Checks.allocatable(
                "The spectrum", (long) rows * bins, 3, "Analyse a shorter stretch, or stream it."));
  }

  /** Tracks a continuous record from segment to segment. */
  public static Outcome ofRecord(
      SpectrumModel model, Signal signal, Segments segments, Engine engine) {
    SpectrumRun run = new SpectrumRun(model, segments.count(), engine);
    Periodograms periodograms = new SegmentPeriodograms(model, signal, segments);
    run.measure(periodograms, true);
    return run.track(
        periodograms, model.segmentOffset(signal.rate()), segments.times(), signal.rate());
  }

  /** Tracks from trial to trial. */
  public static Outcome ofTrials(SpectrumModel model, List<Signal> trials, Engine engine) {
    SpectrumRun run = new SpectrumRun(model, trials.size(), engine);
    TrialPeriodograms periodograms = new TrialPeriodograms(model, trials);
    run.measure(periodograms, false);
    double rate = trials.get(0).rate();
    return run.track(periodograms, model.epochOffset(rate), periodograms.centres(), rate);
  }

  private void measure(Periodograms periodograms, boolean continuous) {
    Signal signal = periodograms.signal();
    double[] samples = signal.samples();
    Engine silent = engine.withProgress(done -> {});
    Optional<EventTrain> train = settings.corrects() ? EventTrain.of(samples) : Optional.empty();
    if (train.isPresent() && continuous && !settings.causal()) {
      int reach = train.get().spread(settings.segmentLength(), samples.length);
      samples = reach == 0 ? samples : train.get().spreadOver(samples, reach, silent);
      notes.addAll(Remarks.spread(reach / signal.rate()));
    }
    periodograms.measure(samples, maps.level, Parallel.stage(engine, 0, TRANSFORM_SHARE));
    if (train.isPresent()) {
      fillPauses(periodograms, samples);
    } else if (settings.corrects()) {
      mendLeakage(periodograms, silent);
    }
    for (int row = 0; row < rows; row++) {
      gaps.set(row, Double.isNaN(maps.level[row * bins]));
    }
  }

  private void fillPauses(Periodograms periodograms, double[] samples) {
    PauseFiller standIn = new PauseFiller(bins);
    if (!settings.causal()) {
      IntStream.range(0, rows)
          .filter(row -> !Double.isNaN(maps.level[row * bins]))
          .findFirst()
          .ifPresent(row -> standIn.remember(maps.level, row * bins));
    }
    for (int row = 0; row < rows; row++) {
      if (!Double.isNaN(maps.level[row * bins])) {
        standIn.remember(maps.level, row * bins);
      } else if (periodograms.isPause(samples, row)) {
        standIn.fill(maps.level, row * bins);
        pauses.set(row);
      }
    }
  }

  private void mendLeakage(Periodograms periodograms, Engine silent) {
    Signal signal = periodograms.signal();
    boolean always = settings.whitening() == Whitening.ON;
    Survey survey =
        new Survey(signal, Optional.empty(), always, false, settings.resolution(), engine.fft());
    if (!survey.whitens()) {
      return;
    }
    // The variances are not computed yet, so their array can hold the whitened periodograms.
    periodograms.measure(survey.treated(Treatment.NONE, silent).samples(), maps.variance, silent);
    double[] mended = settings.causal() ? maps.level.clone() : maps.level;
    double[] colour = survey.colour(settings.segmentLength());
    int count = Leakage.mend(mended, maps.variance, colour, settings.lobe());
    if (count > 0 && settings.causal()) {
      warnings.add(LiveSpectrum.LEAKS);
    } else if (count > 0) {
      notes.add(
          Checks.format(
              "The taper would leak stronger frequencies into %d of the %d, so those were measured"
                  + " after whitening, and scaled back.",
              count, bins));
    }
  }

  private Outcome track(Periodograms periodograms, double[] offset, double[] times, double rate) {
    int stripes = Math.max(1, bins / STRIPE);
    double[] toDensity = model.toDensity(offset);
    Parallel.run(
        Parallel.stage(engine, TRANSFORM_SHARE, 1),
        stripes,
        () ->
            stripe -> {
              int column = stripe * STRIPE;
              int count = stripe == stripes - 1 ? bins - column : STRIPE;
              SpectrumFilter filter = new SpectrumFilter(model, offset, maps, column, count);
              if (settings.causal()) {
                trackForwards(
                    filter, count, new RunningScale(toDensity, column, count, settings.adapts()));
              } else {
                PowerScale scale = new PowerScale(rows, count, settings.adapts());
                trackBothWays(filter, count, scale);
                scale.computeFactors(toDensity, column);
                for (int row = 0; row < rows && settings.corrects(); row++) {
                  scale.apply(row, maps.level, filter.indexOf(row));
                }
              }
            });
    gaps.stream()
        .forEach(
            gap -> {
              Arrays.fill(maps.level, gap * bins, (gap + 1) * bins, Double.NaN);
              Arrays.fill(maps.noise, gap * bins, (gap + 1) * bins, Double.NaN);
            });
    if (settings.corrects() && !settings.causal()) {
      LowestBins.fit(maps.level, settings.lobe(), periodograms, settings.segmentLength(), rate);
    }
    warnings.addAll(Segments.gapWarnings(gaps.cardinality(), rows));
    Segments grid = new Segments(settings.segmentLength(), rows, rate, 0);
    return new Outcome(
        times,
        grid.frequencies(0, bins),
        maps.level,
        maps.variance,
        maps.noise,
        settings.describe(rate),
        List.copyOf(warnings),
        List.copyOf(notes));
  }

  private void trackBothWays(SpectrumFilter filter, int count, PowerScale scale) {
    for (int row = 0; row < rows; row++) {
      Parallel.checkInterrupted();
      if (!gaps.get(row) && !pauses.get(row)) {
        scale.addPeriodogram(row, maps.level, filter.indexOf(row));
      }
      step(filter, row, count);
    }
    for (int row = rows - 1; row >= 0; row--) {
      if (row > 0) {
        filter.smooth(row - 1, row, maps, filter.indexOf(row), filter.indexOf(row - 1));
      }
      SpectrumFilter.toPower(maps.level, filter.indexOf(row), count);
      if (!gaps.get(row)) {
        scale.addTrack(row, maps.level, filter.indexOf(row));
      }
    }
  }

  /**
   * Runs the causal filter. Each row becomes power one step late, since the filter needs its log
   * for the next row.
   */
  private void trackForwards(SpectrumFilter filter, int count, RunningScale scale) {
    double[] periodograms = new double[2 * count];
    for (int row = 0; row <= rows; row++) {
      Parallel.checkInterrupted();
      if (row < rows) {
        int kept = row % 2 * count;
        System.arraycopy(maps.level, filter.indexOf(row), periodograms, kept, count);
        Arrays.fill(periodograms, kept, kept + (pauses.get(row) ? count : 0), 0);
        step(filter, row, count);
      }
      if (row > 0) {
        SpectrumFilter.toPower(maps.level, filter.indexOf(row - 1), count);
        if (settings.corrects() && !gaps.get(row - 1)) {
          scale.next(periodograms, (row - 1) % 2 * count, maps.level, filter.indexOf(row - 1));
        }
      }
    }
  }

  private void step(SpectrumFilter filter, int row, int count) {
    SpectrumFilter.toLog(maps.level, filter.indexOf(row), count);
    filter.step(maps.level, row * bins, row);
  }
}
