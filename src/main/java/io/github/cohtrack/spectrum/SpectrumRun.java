package io.github.cohtrack.spectrum;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.spectrum.SpectrumFilter.Maps;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The spectral tracker over a whole record or list of trials. */
final class SpectrumRun {
  private static final double TRANSFORM_SHARE = 0.6;

  /** Frequencies are filtered apart, so threads take stripes: wide enough to prefetch well. */
  private static final int STRIPE = 256;

  private final SpectrumModel model;
  private final Engine engine;
  private final int bins;
  private final int rows;
  private final Maps maps;

  SpectrumRun(SpectrumModel model, int rows, Engine engine) {
    this.model = model;
    this.engine = engine;
    this.rows = rows;
    bins = model.settings.bins();
    maps =
        new Maps(
            Checks.allocatable(
                "The spectrum", (long) rows * bins, 3, "Analyse a shorter stretch, or stream it."));
  }

  TrackedSpectrum ofRecord(Signal signal, Segments segments) {
    Parallel.run(
        Parallel.stage(engine, 0, TRANSFORM_SHARE),
        segments.tasks(),
        () -> {
          LogSpectra worker = new LogSpectra(model.tapers, engine.fft());
          return task -> {
            int first = segments.firstOfTask(task);
            int count = segments.firstOfTask(task + 1) - first;
            worker.measure(
                signal.samples(), first * segments.length(), count, maps.level, first * bins);
          };
        });
    return track(model.segmentOffset(signal.rate()), segments.times(), signal.rate());
  }

  TrackedSpectrum ofTrials(List<Signal> trials) {
    Collection<List<Integer>> byLength =
        IntStream.range(0, rows)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> trials.get(row).length(), TreeMap::new, Collectors.toList()))
            .values();
    List<List<Integer>> groups = List.copyOf(byLength);
    Parallel.run(
        Parallel.stage(engine, 0, TRANSFORM_SHARE),
        groups.size(),
        () -> task -> measureEqualTrials(trials, groups.get(task)));
    double rate = trials.get(0).rate();
    return track(model.epochOffset(rate), centres(trials), rate);
  }

  private void measureEqualTrials(List<Signal> trials, List<Integer> group) {
    double[][] tapers = model.settings.tapersOf(trials.get(group.get(0)).length());
    PaddedEpochs epochs = new PaddedEpochs(model.settings, tapers, engine.fft());
    for (int row : group) {
      Parallel.checkInterrupted();
      epochs.logPower(trials.get(row).samples(), maps.level, row * bins);
    }
  }

  /** By the trials' own clocks if they follow one another; otherwise as if laid end to end. */
  private static double[] centres(List<Signal> trials) {
    double[] own = new double[trials.size()];
    double[] joined = new double[trials.size()];
    boolean inOrder = true;
    double elapsed = 0;
    for (int row = 0; row < own.length; row++) {
      Signal trial = trials.get(row);
      double duration = trial.length() / trial.rate();
      own[row] = trial.start() + duration / 2;
      joined[row] = elapsed + duration / 2;
      elapsed += duration;
      inOrder &=
          row == 0 || (trial.start() > trials.get(row - 1).start() && own[row] > own[row - 1]);
    }
    return inOrder ? own : joined;
  }

  private TrackedSpectrum track(double[] offset, double[] times, double rate) {
    int[] gaps = IntStream.range(0, rows).filter(l -> Double.isNaN(maps.level[l * bins])).toArray();
    int stripes = Math.max(1, bins / STRIPE);
    Parallel.run(
        Parallel.stage(engine, TRANSFORM_SHARE, 1),
        stripes,
        () ->
            stripe ->
                trackStripe(
                    offset,
                    stripe * STRIPE,
                    stripe == stripes - 1 ? bins - stripe * STRIPE : STRIPE));
    for (int gap : gaps) {
      Arrays.fill(maps.level, gap * bins, (gap + 1) * bins, Double.NaN);
      Arrays.fill(maps.noise, gap * bins, (gap + 1) * bins, Double.NaN);
    }
    Segments grid = new Segments(model.settings.segmentLength(), rows, rate, 0);
    return new TrackedSpectrum(
        times,
        grid.frequencies(0, bins),
        maps,
        model.settings.describe(rate),
        Segments.gapWarnings(gaps.length, rows));
  }

  private void trackStripe(double[] offset, int column, int count) {
    SpectrumFilter filter = new SpectrumFilter(model, offset, maps, column, count);
    for (int row = 0; row < rows; row++) {
      Parallel.checkInterrupted();
      filter.step(maps.level, row * bins, row);
    }
    for (int row = rows - 1; row >= 0; row--) {
      if (row > 0 && !model.settings.causal()) {
        filter.smooth(row - 1, row, maps, filter.indexOf(row), filter.indexOf(row - 1));
      }
      SpectrumFilter.toPower(maps.level, filter.indexOf(row), count);
    }
  }
}
