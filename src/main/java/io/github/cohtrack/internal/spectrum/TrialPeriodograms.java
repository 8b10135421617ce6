package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.Trials;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.Signals;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.segment.TaperedSpectra;
import io.github.cohtrack.internal.segment.TrialTransform;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The periodograms of trials. For whitening, the trials are joined into one signal, with a NaN
 * after each so that no filter crosses from one to the next.
 */
final class TrialPeriodograms implements Periodograms {
  private final SpectrumModel model;
  private final List<Signal> trials;
  private final int[] starts;
  private final Signal joined;

  TrialPeriodograms(SpectrumModel model, List<Signal> trials) {
    this.model = model;
    this.trials = trials;
    long total = trials.stream().mapToLong(trial -> trial.length() + 1L).sum();
    double[] samples = new double[Checks.allocatable("The set of trials", total, 2, "Use fewer.")];
    Arrays.fill(samples, Double.NaN);
    starts = new int[trials.size()];
    for (int row = 0, at = 0; row < starts.length; at += trials.get(row++).length() + 1) {
      starts[row] = at;
      System.arraycopy(trials.get(row).samples(), 0, samples, at, trials.get(row).length());
    }
    joined = Signals.withSamples(trials.get(0), samples);
  }

  @Override
  public Signal signal() {
    return joined;
  }

  @Override
  public void measure(double[] samples, double[] map, Engine engine) {
    List<List<Integer>> byLength =
        List.copyOf(
            IntStream.range(0, starts.length)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        row -> trials.get(row).length(), TreeMap::new, Collectors.toList()))
                .values());
    Parallel.run(
        engine,
        byLength.size(),
        () -> task -> measureAlike(samples, byLength.get(task), map, engine.fft()));
  }

  @Override
  public boolean isPause(double[] samples, int row) {
    return PauseFiller.isPause(samples, starts[row], trials.get(row).length());
  }

  @Override
  public double variance(int row) {
    return Statistics.variance(trials.get(row).samples(), 0, trials.get(row).length());
  }

  /**
   * Returns each trial's centre in seconds: by its own start time if those ascend, and otherwise as
   * if the trials lay end to end.
   */
  double[] centres() {
    double[] own = new double[trials.size()];
    double[] endToEnd = new double[trials.size()];
    boolean inOrder = true;
    double elapsed = 0;
    for (int row = 0; row < own.length; row++) {
      Signal trial = trials.get(row);
      double duration = trial.length() / trial.rate();
      own[row] = trial.start() + duration / 2;
      endToEnd[row] = elapsed + duration / 2;
      elapsed += duration;
      inOrder &=
          row == 0 || (trial.start() > trials.get(row - 1).start() && own[row] > own[row - 1]);
    }
    return inOrder ? own : endToEnd;
  }

  /** Measures trials of one length, each relative to what unit white noise would give. */
  private void measureAlike(double[] samples, List<Integer> rows, double[] map, FftBackend fft) {
    SpectrumSettings settings = model.settings;
    int length = trials.get(rows.get(0)).length();
    TrialTransform transform =
        new TrialTransform(settings.segmentLength(), settings.tapers(), settings::tapersOf, fft);
    double[] white = transform.whitePower(length);
    // Each spectrum is read once, so one block of trials at a time is enough to hold.
    for (int first = 0; first < rows.size(); first += Kernels.LANES) {
      List<Integer> block = rows.subList(first, Math.min(rows.size(), first + Kernels.LANES));
      TaperedSpectra spectra = TaperedSpectra.of(cut(samples, block, length), 0, transform);
      for (int trial = 0; trial < block.size(); trial++) {
        int at = block.get(trial) * white.length;
        for (int bin = 0; bin < white.length; bin++) {
          map[at + bin] = spectra.power(trial, bin) / white[bin] + Double.MIN_NORMAL;
        }
      }
    }
  }

  /** Cuts these rows' trials out of the joined samples, which may have been whitened since. */
  private Trials cut(double[] samples, List<Integer> rows, int length) {
    return Trials.of(
        rows.stream()
            .map(row -> Arrays.copyOfRange(samples, starts[row], starts[row] + length))
            .map(trial -> List.of(Signal.of(trial, joined.rate())))
            .toList());
  }
}
