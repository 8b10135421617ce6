package io.github.cohtrack.io;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Notes;
import io.github.cohtrack.io.internal.Source.Request;
import java.util.Arrays;
import java.util.List;

/** The times of one unit's spikes, in seconds. */
final class SpikeTrain {
  private final Track track;
  private final double[] times;

  private SpikeTrain(Track track, double[] times) {
    this.track = track;
    this.times = times;
  }

  static SpikeTrain read(Track track) {
    Input input = track.file().input();
    long count = track.channel().samples();
    double[] stored =
        new double[Checks.allocatable("The spike times", count, 3, "Split the file.")];
    input.run(() -> track.file().source().read(List.of(new Request(track.index(), 0, stored))));
    double unit = input.spikeSeconds();
    double[] times = Arrays.stream(stored).filter(Double::isFinite).map(t -> t * unit).toArray();
    input.require(times.length > 0, "'%s' holds no spike times. Choose another.", track.name());
    for (int i = 1; i < times.length; i++) {
      if (times[i] < times[i - 1]) {
        throw input.invalid(
            "the spike times in '%s' go back from %s to %s s, so these may be samples, intervals or"
                + " several trials. Give one train's times, in rising order.",
            track.name(), times[i - 1], times[i]);
      }
    }
    double clock = track.clockAtZero();
    if (times[times.length - 1] >= clock) {
      input.note("the spike times are taken to be on the other file's clock.");
      Arrays.setAll(times, i -> times[i] - clock);
    }
    return new SpikeTrain(track, times);
  }

  double first() {
    return times[0];
  }

  double last() {
    return times[times.length - 1];
  }

  /** Counts each spike at the nearest sample, so that binning adds no delay. */
  double[] counts(Alignment.Grid grid, double from, double to, Notes notes) {
    double[] counts = new double[grid.length()];
    int counted = 0;
    int strays = 0;
    for (double time : times) {
      double bin = Math.floor((time - grid.start()) * grid.rate() + 0.5 + 1e-6);
      if (bin >= 0 && bin < counts.length) {
        counts[(int) bin]++;
        counted++;
      } else if (time >= from && time < to) {
        strays++;
      }
    }
    double end = grid.start() + grid.length() / grid.rate();
    Checks.require(
        counted > 0,
        "The spikes of '%s' lie from %s to %s s, and none within the %s to %s s that are read."
            + " Check the unit of the spike times.",
        track.name(),
        first(),
        last(),
        grid.start(),
        end);
    notes.add("Counted %d spikes of '%s' at %s Hz.", counted, track.name(), grid.rate());
    if (strays > 1 || last() - first() < 0.01 * (end - grid.start())) {
      notes.warn(
          "The spikes of '%s' lie from %s to %s s, and the signals from %s to %s s; %d fall outside."
              + " Check the unit of the spike times.",
          track.name(), first(), last(), grid.start(), end, strays);
    }
    return counts;
  }
}
