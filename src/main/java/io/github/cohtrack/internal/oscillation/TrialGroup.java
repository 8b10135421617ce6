package io.github.cohtrack.internal.oscillation;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.filter.kernel.PhaseKernels;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.List;

/** Moves some trials through one {@link OscillatorBank}, a tile of samples at a time. */
final class TrialGroup {
  private static final PhaseKernels KERNELS = Kernels.of(PhaseKernels.class);

  /** Four vectors of trials are enough to hide the latency of one sample's update. */
  static final int MOST_TRIALS = 4 * Kernels.LANES;

  private static final int TILE_VALUES = 2048;

  private final List<Tracks> trials;
  private final OscillatorBank bank;
  private final int lanes;
  private final int rows;
  private final int components;
  private final int channels;
  private final int longest;
  private final double hertzPerRadian;
  private final double[] frequencies;

  TrialGroup(List<Tracks> trials, TrackerSettings settings, double[] starts, double rate) {
    this.trials = trials;
    lanes = trials.size() == 1 ? 1 : ((trials.size() - 1) / Kernels.LANES + 1) * Kernels.LANES;
    rows = Math.min(256, TILE_VALUES / lanes);
    components = starts.length;
    channels = trials.get(0).channelCount();
    longest = trials.stream().mapToInt(Tracks::length).max().orElseThrow();
    hertzPerRadian = rate / (2 * Math.PI);
    bank = new OscillatorBank(settings, starts, channels, lanes, rows);
    frequencies = Kernels.padded(rows * lanes);
  }

  /** Runs through the mirror image of the first samples, and keeps only the state. */
  void warmUp(long samples) {
    for (int n = (int) Math.min(samples, longest - 1); n > 0; n--) {
      for (int m = 0; m < channels; m++) {
        for (int lane = 0; lane < trials.size(); lane++) {
          ComplexRow source = trials.get(lane).input(m);
          boolean inside = n < source.re().length;
          // Reversing time conjugates an analytic signal. Zeros leave a fresh tracker as it is.
          bank.input(m).re()[PAD + lane] = inside ? source.re()[n] : 0;
          bank.input(m).im()[PAD + lane] = inside ? -source.im()[n] : 0;
        }
      }
      bank.step(0);
    }
  }

  /** Tracks these samples, or as many of them as each trial has. */
  void advance(long from, long to) {
    int end = (int) Math.min(to, longest);
    for (long first = from; first < end; first += rows) {
      int count = (int) Math.min(rows, end - first);
      load((int) first, count);
      for (int row = 0; row < count; row++) {
        bank.step(row);
      }
      for (int k = 0; k < components; k++) {
        store(k, (int) first, count);
      }
    }
  }

  private void load(int first, int count) {
    for (int m = 0; m < channels; m++) {
      for (int lane = 0; lane < trials.size(); lane++) {
        ComplexRow source = trials.get(lane).input(m);
        intoLane(source.re(), first, count, bank.input(m).re(), lane);
        intoLane(source.im(), first, count, bank.input(m).im(), lane);
      }
    }
  }

  private void store(int component, int first, int count) {
    KERNELS.argument(bank.trail(component), hertzPerRadian, frequencies, PAD, count * lanes);
    for (int lane = 0; lane < trials.size(); lane++) {
      Tracks trial = trials.get(lane);
      fromLane(frequencies, lane, trial.frequency(component), first, count);
      for (int m = 0; m < channels; m++) {
        ComplexRow output = bank.output(component, m);
        fromLane(output.re(), lane, trial.output(component, m).re(), first, count);
        fromLane(output.im(), lane, trial.output(component, m).im(), first, count);
      }
    }
  }

  private void intoLane(double[] series, int first, int count, double[] tile, int lane) {
    int end = Math.min(series.length, first + count);
    for (int n = first, at = PAD + lane; n < end; n++, at += lanes) {
      tile[at] = series[n];
    }
  }

  private void fromLane(double[] tile, int lane, double[] series, int first, int count) {
    int end = Math.min(series.length, first + count);
    for (int n = first, at = PAD + lane; n < end; n++, at += lanes) {
      series[n] = tile[at];
    }
  }
}
