package io.github.cohtrack.io;

import io.github.cohtrack.Signal;
import io.github.cohtrack.io.Alignment.Grid;
import io.github.cohtrack.io.internal.Notes;
import io.github.cohtrack.io.internal.Source.Request;
import io.github.cohtrack.signal.Resampler;
import java.util.Arrays;

/**
 * The part of a channel that is read to fill a grid.
 *
 * @param lead how many steps of the grid it starts early, for the anti-alias filter's sake
 * @param error by how many steps of the grid its first sample misses that time
 */
record Stretch(Track track, Grid grid, Request request, int lead, double error) {
  /** The resampler's reach, in steps of the grid. */
  private static final int MARGIN = 70;

  /** How far back to look for a time at which channel and grid both have a sample. */
  private static final int SEARCH = 2000;

  static Stretch covering(Grid grid, Track track) {
    double position = Math.max(0, (grid.start() - track.start()) * track.rate());
    double ratio = track.rate() / grid.rate();
    int lead = sharesRate(track, grid) ? 0 : bestLead(position, ratio);
    double exact = position - lead * ratio;
    long first = Math.min(Math.round(exact), track.channel().samples() - 1);
    double wanted =
        sharesRate(track, grid) ? grid.length() : (lead + MARGIN + (double) grid.length()) * ratio;
    int count = (int) Math.min(Math.ceil(wanted), (double) (track.channel().samples() - first));
    Request request = new Request(track.index(), first, new double[count]);
    return new Stretch(track, grid, request, lead, ((double) first - exact) / ratio);
  }

  private static boolean sharesRate(Track track, Grid grid) {
    return (track.rate() / grid.rate() - 1) * grid.length() <= Alignment.SAME_GRID;
  }

  /** The resampler's output starts at its first input, so that must lie on the grid. */
  private static int bestLead(double position, double ratio) {
    int most = (int) Math.min(MARGIN + SEARCH, (position + 0.25) / ratio);
    int best = most;
    double least = Double.POSITIVE_INFINITY;
    for (int lead = most <= MARGIN ? 0 : MARGIN; lead <= most; lead++) {
      double exact = position - lead * ratio;
      double miss = Math.abs(exact - Math.rint(exact));
      if (miss < least - 1e-6 || (lead <= MARGIN && miss < least + 1e-6)) {
        least = miss;
        best = lead;
      }
    }
    return best;
  }

  /** Once the request has been read. */
  double[] onGrid(Notes notes) {
    double[] samples = request.into();
    if (Math.abs(error) > Alignment.SAME_GRID) {
      notes.add(
          "The samples of '%s' lie between those of another channel, and were moved by %s s."
              + " Phases include this shift.",
          track.name(), -error / grid.rate());
    }
    if (!sharesRate(track, grid)) {
      samples = Resampler.ofRate(grid.rate()).resample(Signal.of(samples, track.rate())).samples();
      notes.add(
          "Resampled '%s' from %s to %s Hz, with an anti-alias filter.",
          track.name(), track.rate(), grid.rate());
    }
    if (lead == 0 && samples.length == grid.length()) {
      return samples;
    }
    int available = Math.min(grid.length(), samples.length - lead);
    double[] cut = Arrays.copyOfRange(samples, lead, lead + grid.length());
    Arrays.fill(cut, available, cut.length, Double.NaN);
    return cut;
  }
}
